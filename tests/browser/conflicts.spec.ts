// Conflicts by example, and the declarations that settle them.
import { AMBIGUOUS, expect, test } from "./playground.ts";

const DANGLING_ELSE = "S -> if E then S | if E then S else S | a\nE -> b";

test("the dangling else goes from its two trees, through the parse, to no conflict", async ({
  app,
  page,
}) => {
  await app.open({ grammar: DANGLING_ELSE });
  await app.button("Show the two trees").click();
  await expect(page.locator(".cell-note")).toContainText(
    "Shift/reduce conflict in state 7 on else. The grammar is ambiguous: if b then if b then a • else a has two trees.",
  );
  await expect(page.getByRole("tree").locator(".current")).toHaveText(["else", "else"]);
  await expect(page.getByRole("tree").last()).toBeInViewport({ ratio: 1 });
  await app.expectNoViolations();

  await app.button("Step through it").click();
  await expect(app.box("Input")).toHaveText("if b then if b then a else a");
  await expect(app.grid().locator(".in-use")).toHaveText("Conflict: s8 / r1");

  await app.tab("Table").click();
  await app.button("Prefer this").first().click();
  await expect(page.getByText(/Wrote .*else.* That settles 1 conflict\./)).toBeVisible();
  await expect(page.getByText("no conflicts left")).toBeVisible();
  await expect(app.selectedCell()).toHaveText("s8");
  await expect(app.grid()).toBeFocused();
  await expect(app.row("Settled by precedence", 0)).toContainText("The shift wins");

  await app.button("Undo").click();
  await expect(app.selectedCell()).toHaveText("Conflict: s8 / r1");
});

test("a conflict that is no ambiguity has a sentence for each action, and a stronger method", async ({
  app,
  page,
}) => {
  await app.open({ grammar: "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c", view: "table" });
  await expect(page.locator(".cell-note")).toContainText("Reduce/reduce conflict");
  await expect(page.locator(".option-card .example")).toHaveText(["a c • d", "b c • d"]);
  await expect(app.items("What can be done").last()).toContainText("Precedence cannot settle it");
  await expect(app.button("Prefer this")).toHaveCount(0);
  await app.expectToFitPhone();
  await app.button("Open the LR(1) table").click();
  await expect(page.getByText(/states · no conflicts/)).toBeVisible();

  await app.paste("S -> A x y | B x z\nA -> a\nB -> a");
  await expect(page.locator(".option-card .example")).toHaveText(["a • x y", "a • x z"]);
  await expect(app.items("What can be done").first()).toContainText("The grammar is not ambiguous");
});

test("conflicts are reached one by one, and by their causes", async ({ app, page }) => {
  await app.open({ grammar: AMBIGUOUS, view: "table" });
  await expect(page.getByText("Conflict 1 of 4")).toBeVisible();
  await expect(page.getByRole("gridcell", { name: /^Conflict/ })).toHaveCount(4);
  await app.button("Previous conflict").click();
  await expect(page.getByText("Conflict 4 of 4")).toBeVisible();
  await expect(app.selectedCell()).toHaveText("Conflict: s4 / r2");
  await app.button("Next conflict").click();
  await expect(page.getByText("Shift/reduce conflict in state 5 on +")).toBeVisible();

  await expect(app.row("Conflicts by cause", 1).getByRole("cell")).toHaveText([
    "2 cells",
    "E → E * E",
    "a shift",
    "+, *",
  ]);
  await app.button("Conflicts by cause").click();
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByText("Conflict 3 of 4")).toBeInViewport();
});

test("Prefer this shows what else an edit decides, and offers a level of its own", async ({ app, page }) => {
  await app.open({ grammar: "%left +\nE -> E + E | E - E | id", view: "table" });
  await app.button("Prefer this").last().click();
  const ways = page.getByRole("list", { name: "Ways to prefer this" }).locator("> li");
  await expect(ways).toHaveText([
    /Write “%left \+ -”.*2 other cells.*E - E before \+, -: reduce/,
    /Or write “%precedence -”.*shift/,
  ]);
  await app.expectNoViolations();
  await app.button("Write it").first().click();
  await expect(app.box("Grammar")).toContainText("%left + -");
  await expect(page.getByText("no conflicts left")).toBeVisible();
});

test("Prefer this warns before it loses a sentence", async ({ app, page }) => {
  await app.open({ grammar: "S -> if b then S | if b then S else S | a", view: "table" });
  await app.button("Prefer this").last().click();
  await expect(page.getByRole("alert")).toContainText("The parser will reject if b then a else a.");
  await expect(app.box("Grammar")).not.toContainText("%");
  await app.button("Write it anyway").click();
  await expect(app.box("Grammar")).toContainText("%precedence else");
});
