// Places where the page once contradicted the engine, or itself.
import { expect, test } from "./playground.ts";

const ENDED = "S -> E $\nE -> E + id | id";

test("a written rule 0 is listed, has a row in the LL(1) table and no column in GOTO", async ({
  app,
  page,
}) => {
  await app.open({ grammar: "S' -> S $\nS -> a S | b", view: "overview" });
  await expect(app.row("Rules", 0)).toHaveText("0S' → S $");
  await expect(app.items("Problems").first()).toContainText("augmented already");
  await app.tab("Table").click();
  await expect(page.getByText("5 states · no conflicts")).toBeVisible();
  await expect(app.grid().getByRole("columnheader", { name: "S'", exact: true })).toHaveCount(0);
  await app.chooseMethod("Top-down", "LL(1)");
  await expect(app.grid().getByRole("gridcell").first()).toHaveText(/S' → S \$/);
  await app.tab("Overview").click();
  await app.button("Augment it again").click();
  await expect(app.row("Rules", 0)).toHaveText("1S' → S $");
});

test("the handle of S → E $ is E, in the trace and in the exercise", async ({ app, page }) => {
  await app.open({ grammar: ENDED, view: "parse", input: "id" });
  await expect(app.row("Trace", 2).locator(".handle").first()).toHaveText(/^E\d$/);
  await app.open({ grammar: ENDED, exercise: "shift-reduce", input: "id" });
  await app.button("Shift").click();
  for (const [symbol, rule] of [
    ["id", /^3 E/],
    ["E", /^1 S/],
  ]) {
    await page
      .getByRole("region", { name: "Your move" })
      .getByRole("radio", { name: new RegExp(`^${symbol}`) })
      .check();
    await app.button(rule).click();
  }
  await expect(page.getByText("Right: the parse is complete")).toBeVisible();
});

test("with k on Auto, panic mode is offered just where one token is enough", async ({ app }) => {
  await app.open({
    grammar: "S -> a S | b",
    view: "parse",
    method: "llk",
    input: "c a b",
    recovery: "panic",
  });
  await expect(app.row("Trace", 0)).toContainText("skip");
  await expect(app.select("Recovery")).toHaveValue("panic");
  await app.paste("S -> a a | a b");
  await expect(app.select("Recovery")).toHaveValue("none");
  await expect(app.outcome()).toHaveText("Rejected");
});

test("a parser that runs out of steps has not rejected", async ({ app, page }) => {
  const grammar = "S -> A c | A d\nA -> a A | a A | ε";
  await app.open({ grammar, view: "parse", method: "backtrack", input: `${"a ".repeat(25)}d` });
  await expect(app.outcome()).toHaveText("Stopped");
  await expect(page.getByText("Earley's parser finds that this input is a sentence")).toBeVisible();
  await expect(page.locator(".remarks")).not.toContainText("not decided");
});

test("a written answer is shown as it was read", async ({ app, page }) => {
  await app.open({ grammar: "S -> a S b | a b", exercise: "write" });
  await page.getByRole("textbox", { name: "Your answer" }).fill("S -> aSb | aB");
  await app.button("Check").click();
  await expect(page.locator(".as-read .productions")).toHaveText("S → a S b | a B");
  await expect(app.items("Problems in your answer").first()).toContainText("“B” has no rule");
  await app.expectNoViolations();
});

test("Make it LL(1) points to Layer precedence where that gets there", async ({ app, page }) => {
  await app.open({ grammar: "%left +\nE -> E + E | id", view: "transform" });
  await expect(page.locator(".remaining")).toContainText("Apply Layer precedence first");
  await page.locator(".remaining").getByRole("button").click();
  await expect.poll(() => app.linkState().get("transform")).toBe("layer-precedence");
});
