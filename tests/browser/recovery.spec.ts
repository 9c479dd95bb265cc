// Error recovery, and the values of actions.
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

test("panic mode lists every error and shows what became of each node", async ({ app, page }) => {
  await app.open({ grammar: TOP_DOWN, input: "id + * id * ( id", method: "ll1", view: "table" });
  await page.getByRole("checkbox", { name: "Synch entries" }).check();
  await expect(page.getByRole("gridcell", { name: "synch" })).toHaveCount(9);
  await app.tab("Parse").click();
  await expect(app.select("Recovery")).toHaveValue("panic");
  await expect(app.items("Errors")).toHaveText([/column 6: found \*/, /column 17: the input ends too soon/]);
  await expect(page.locator(".input-error, .end-error")).toHaveCount(2);
  await expect(app.node("*, skipped")).toBeAttached();
  await expect(app.node("), missing")).toBeAttached();
  await expect(app.items("Key")).toHaveText([/^missing/, /^skipped/]);
  await app.button("Line 1, column 6").click();
  await expect(app.sentence()).toHaveText(
    "Error 1. T has no entry for *, which is not in FOLLOW(T) either, so skip it.",
  );
  await expect(app.currentRow("Trace").getByRole("img", { name: "Recovery" })).toBeVisible();
  await app.expectNoViolations();

  await app.open({ grammar: BOTTOM_UP, input: "id + ( id id", view: "parse", recovery: "panic" });
  await expect(app.node(/discarded/)).toHaveCount(2);
  await expect(app.node("T, assumed")).toBeAttached();
  await app.box("Input").fill("id + + id + ".repeat(120));
  await expect(page.locator(".remarks")).toContainText(/too many errors/i);
  await app.button(/^Show all \d+ errors$/).click();
  await expect(app.items("Errors").nth(20)).toContainText("found +");
  await app.expectToFitPhone();
});

test("a routine is set, changed and removed in the table, and replaces the cheapest repair", async ({
  app,
  page,
}) => {
  await app.open({ grammar: TOP_DOWN, input: "( id + )", method: "ll1", view: "parse", recovery: "phrase" });
  await expect(app.items("Errors")).toContainText("insert id");
  await app.button("Line 1, column 8").click();
  await expect(app.sentence()).toHaveText("Error 1. The cheapest local repair says to insert id.");
  await app.tab("Table").click();
  await app.grid().getByRole("row").nth(3).getByRole("gridcell").nth(3).click();
  await app.select("Remedy").selectOption("pop");
  await page.getByRole("textbox", { name: "Message" }).fill("no operand");
  await app.button("Set routine").click();
  await expect(app.box("Grammar")).toContainText('%recover T ) pop "no operand"');
  await expect(app.selectedCell()).toHaveText("pop");
  await app.expectNoViolations();

  await app.select("Remedy").selectOption("insert");
  await app.select("Terminal").selectOption("id");
  await app.button("Change routine").click();
  await expect(app.selectedCell()).toHaveText("insert id");
  await app.button("Remove routine").click();
  await expect(app.selectedCell()).toHaveText("synch");
  await app.button("Undo").click();
  await app.tab("Parse").click();
  await expect(app.items("Errors")).toHaveText("Line 1, column 8: no operand insert id");
});

test("global correction is a diff that can become the input", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open({ grammar: "S -> let id = ( num , num ) end", input: "let x x = [1, 2", view: "parse" });
  await app.select("Recovery").selectOption("Global");
  await expect(page.locator(".diff del")).toHaveText(["x", "["]);
  await expect(page.locator(".diff ins")).toHaveText(["(", ")", "end"]);
  await app.expectNoViolations();
  await app.button("Use as the input").click();
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(app.box("Input")).toHaveText("let x = ( 1, 2 ) end");
});

test("actions give values on the tree, a result, and an abstract tree", async ({ app, page }) => {
  const sum = (action: string) => `E -> E + num { $$ = ${action}; } | num`;
  await app.open({ grammar: sum("$1 + $3"), input: "1 + 2 + 4", view: "parse" });
  await expect(page.locator(".result")).toHaveText("Result 7");
  await expect(app.node(/value/)).toHaveCount(3);
  await app.goToStep(5);
  await expect(app.node(/value/).locator("text")).toHaveText(["E = 3", "E = 1"]);

  await app.paste(sum("add($1, $3)"));
  const abstract = page.getByRole("tree", { name: "Abstract tree" });
  await expect(abstract.getByRole("treeitem")).toHaveText(["add", "add", "1", "2", "4"]);
  await app.expectNoViolations();
  await app.box("Input").fill("1 +");
  await expect(page.getByText("It is built once the input is accepted")).toBeVisible();
  await app.expectNoViolations();

  await app.box("Input").fill("1 + 2");
  await app.paste(sum("p->q"));
  await expect(page.locator(".remarks")).toContainText("The actions give no result");
});
