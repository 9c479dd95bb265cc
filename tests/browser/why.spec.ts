// Why a set has a member or a cell an entry, and the rounds that find the sets.
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

test("a member of a set gives its chain of reasons, by mouse and by keys", async ({ app, page }) => {
  await app.open({ grammar: TOP_DOWN, view: "sets" });
  const sets = app.table("Sets of each nonterminal");
  await sets.getByRole("button").first().waitFor();
  await sets.press("ArrowDown");
  await expect(page.getByRole("heading", { name: "Why ( is in FIRST(E)" })).toBeVisible();
  await expect(app.items("Chain of reasons")).toContainText([
    "F → ( E ) begins with (, so ( is in FIRST(F).",
    "T → F T' begins with F, and ( is in FIRST(F), so ( is in FIRST(T).",
    "so ( is in FIRST(E).",
  ]);
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("heading", { name: "Why + is in FIRST(E')" })).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(app.button("Close the explanation")).toBeFocused();

  await app.row("Sets of each nonterminal", 2).getByRole("button", { name: "$" }).first().click();
  const last = app.items("Chain of reasons").last();
  await expect(last).toContainText("E → T E' ends with T once E' vanishes, and $ is in FOLLOW(E)");
  await expect(app.items("Derivation that shows it").last().locator("mark")).toHaveText(["T", "$"]);
  await app.items("Chain of reasons").filter({ hasText: "is nullable" }).hover();
  await expect(page.locator(".pointed-rule")).toHaveText("ε");
  await app.expectNoViolations();
});

test("the rounds mark what they add, and end at the fixed point", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, view: "sets" });
  const added = (row: number) => app.row("Rounds", row).getByRole("insertion");
  await expect(added(2)).toHaveText(["(", "id"]);
  await expect(added(1)).toHaveCount(0);
  await app.button("Next round").click();
  await expect(added(1)).toHaveText(["(", "id"]);
  await expect(app.row("Rounds", 1)).toContainText("FIRST(T) ⊇ FIRST(F) rule 4 adds (, id");
  await app.button("Next round").click();
  await expect(page.getByText("this is the fixed point")).toContainText("Round 3 of 3");
});

test("an LR cell says why it is filled or empty, and leads to its state", async ({ app }) => {
  await app.open({ grammar: BOTTOM_UP, view: "table", method: "slr1" });
  await app.grid().press("ArrowDown");
  await expect(app.items("Why it is empty")).toContainText([/at the start/, /\{ \(, id \}, without \+/]);
  await app.grid().getByText("r2", { exact: true }).first().click();
  await expect(app.items("Chain of reasons").filter({ hasText: "+ is in FOLLOW(E)" })).toBeVisible();
  await app.button("State 2 in Automaton").click();
  await expect(app.tab("Automaton")).toHaveAttribute("aria-selected", "true");
  expect(app.linkState().get("state")).toBe("2");
});

test("an empty SLR cell names FOLLOW, and its routine comes after the reason", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, method: "slr1", view: "table" });
  await app.grid().locator('[aria-rowindex="5"] [aria-colindex="4"]').click();
  const reasons = page.locator(".cell-reasons");
  await expect(reasons).toContainText("E → T is complete, but is reduced only on FOLLOW(E) = { +, ), $ }.");
  await expect(reasons).toContainText(/FOLLOW\(E\).*Set routine/);
});
