// Backtracking, recursive descent and LL(k).
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

test("backtracking shows its choices and failures, and needs the cut-off on left recursion", async ({
  app,
  page,
}) => {
  await app.open({
    grammar: "S -> c A d\nA -> a b | a",
    input: "c a d",
    method: "backtrack",
    view: "parse",
    step: "5",
  });
  await expect(app.sentence()).toHaveText(
    "b does not match d, so go back to step 3, give back 1 token and try A → a.",
  );
  await expect(app.currentRow("Open choice points").getByRole("cell")).toHaveText([
    "3",
    "2",
    "A → a b",
    "A → a",
  ]);
  await expect(app.node(/undone/)).toHaveText(["a", "b"]);
  await expect(app.tokens().filter({ has: page.getByRole("img", { name: "Given back" }) })).toHaveText(["a"]);
  await expect(page.getByRole("option", { name: "Panic (needs a table)" })).toBeDisabled();
  await app.expectNoViolations();
  await app.button("Next step").click();
  await expect(app.nodes()).toHaveText(["S", "c", "A", "a", "d"]);
  await expect(page.locator(".lookahead")).toHaveText("a");

  await app.open({ grammar: BOTTOM_UP, input: "id + id", method: "backtrack", view: "parse" });
  await expect(page.locator(".remarks")).toContainText("The parser would loop for ever");
  await app.button("Cut off forms longer than the input").click();
  await expect(app.outcome()).toHaveText("Accepted");
  expect(app.linkState().get("cutoff")).toBe("1");
  await app.expectToFitPhone();
  await app.tab("Table").click();
  await expect(page.getByText("A backtracking parser has no table")).toBeVisible();
});

test("recursive descent lights its line beside the call stack", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open({ grammar: TOP_DOWN, input: "id + id", method: "descent", view: "parse", step: "4" });
  await expect(app.currentRow("Procedures")).toContainText("scan(id)");
  await expect(app.currentRow("Procedures")).toBeInViewport();
  await expect(app.items("Call stack")).toHaveText([/^F\(\)/, /^T\(\)/, /^E\(\)/, /^main\(\)/]);
  await app.button("Next step").click();
  await expect(app.sentence()).toHaveText(
    "F has returned. In T'() the next token is +, so take the branch for T' → ε.",
  );
  await expect(app.currentRow("Procedures")).toContainText("else if next in { +, ), $ }");
  await app.expectNoViolations();
  await app.expectToFitPhone();
  await app.tab("Table").click();
  await expect(app.grid()).toHaveAccessibleName("LL(1) table");
});

test("LL(k) has a verdict, a table with contexts, sets, and k tokens of lookahead", async ({ app, page }) => {
  await app.open({ grammar: "S -> a A a a | b A b a\nA -> b | ε", input: "b b a" });
  await expect(app.items("Reasons").nth(1)).toContainText(
    "The least k is 2, but the strong LL(2) table is not enough",
  );
  await app.verdict("LL(k)").click();
  await expect(page.getByRole("rowheader")).toHaveText(["S {$}", "A {a a}", "A {b a}"]);
  await app.grid().getByRole("row").last().getByRole("gridcell", { name: "ε" }).click();
  await expect(app.items("Grounds")).toContainText(
    "b a is in FIRST2 of the right side followed by the context",
  );
  await app.expectNoViolations();

  await app.tab("Parse").click();
  await app.goToStep(3);
  await expect(app.sentence()).toHaveText("A is on top and the lookahead is b a, so expand by A → ε.");
  await expect(page.locator(".tokens [aria-current]")).toHaveText(["b", "a"]);
  await expect(page.locator(".lookahead")).toHaveText("b a");
  await expect(page.locator(".in-use")).toHaveText("A → ε");

  await app.select("Lookahead k").selectOption("3");
  await app.tab("Table").click();
  await expect(page.getByText("The strong LL(3) table is enough")).toBeVisible();
  await app.tab("Sets").click();
  await expect(app.row("Sets for k tokens", 1).getByRole("cell")).toHaveText([
    "A",
    "{ ε, b }",
    "{ a a $, b a $ }",
  ]);

  await app.paste(BOTTOM_UP);
  await expect(app.verdict("LL(k)")).toContainText("left recursion");
  await app.button("Make it LL(1)").click();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Transform");
});

test("the current node of a tall tree stays in sight", async ({ app, page }) => {
  await app.open({
    grammar: "S -> a S | b",
    input: `${"a ".repeat(400)}b`,
    method: "ll1",
    view: "parse",
    step: "1",
  });
  for (const step of [2, 13, 14, 700, 802, 30]) {
    await app.goToStep(step);
    await expect(page.locator(`.tree .current[data-about~="step:${step - 1}"] rect`)).toBeInViewport({
      ratio: 0.9,
    });
  }
});
