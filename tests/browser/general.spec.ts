// Any grammar: Earley's parser, operator precedence, sentences, test inputs and comparison.
import { AMBIGUOUS, expect, test } from "./playground.ts";

test("a sentence that a conflict loses goes to Earley, whose chart steps and whose trees page", async ({
  app,
  page,
}) => {
  await app.open({ grammar: "P -> a P a | ε", input: "a a", view: "parse" });
  await expect(page.locator(".remarks")).toContainText(
    "Yet this input is a sentence of the grammar. At a conflict",
  );
  await app.button("Parse with Earley").click();
  await expect(app.outcome()).toHaveText("Accepted");
  await app.goToStep(2);
  await expect(app.sentence()).toHaveText("Item 1 waits for P, so predict it: add P → • a P a to set 0.");
  await expect(app.currentRow("Chart").getByRole("img", { name: "Used by a tree" })).toBeVisible();

  await app.open({ grammar: AMBIGUOUS, input: "id + id * id", method: "earley", view: "parse" });
  await expect(page.getByText("it has 2 trees")).toBeVisible();
  await expect(app.row("Leftmost derivation", 1)).toContainText(/E [+*] E/);
  const first = await app.row("Leftmost derivation", 1).textContent();
  await app.button("Next tree").click();
  await expect(app.row("Leftmost derivation", 1)).not.toHaveText(first ?? "");
  expect(app.linkState().get("tree")).toBe("2");
  await app.expectNoViolations();
  await app.expectToFitPhone();

  await app.paste("E -> E + E | E * E | id | E");
  await expect(page.getByText("of infinitely many trees")).toBeVisible();
});

test("operator precedence parses once the grammar is in operator form", async ({ app, page }) => {
  await app.open({
    grammar: "E -> E Op id | id\nOp -> + | -",
    input: "id + id",
    method: "precedence",
    view: "parse",
  });
  await expect(page.getByRole("alert")).toContainText("E → E Op id, has two nonterminals side by side");
  await app.button("Put it in operator form").click();
  await expect(page.locator(".language-kept")).toContainText(/The language is the same|No difference found/);
  await app.button("Apply").click();
  await app.tab("Parse").click();
  await expect(app.outcome()).toHaveText("Accepted");
  await app.goToStep(5);
  await expect(app.currentRow("Trace").getByRole("cell")).toHaveText([
    "5",
    "$ ⋖ E + ≐ id",
    "⋗",
    "$",
    "reduce E → E + id",
  ]);
  await expect(app.sentence()).toContainText("id ⋗ $, so the handle reaches back to the last ⋖");
  await app.expectNoViolations();
});

test("a sentence is parsed and kept as a test, and an edit rechecks the tests", async ({ app, page }) => {
  await app.open({ grammar: "P -> a P a | ε", reject: "a" });
  await app.button("a a").click();
  await expect(app.outcome()).toHaveText("Accepted");
  await app.select("Keep as a test").selectOption("Should parse");
  await app.tab("Overview").click();
  await page.getByRole("textbox", { name: "New test" }).fill("a a a");
  await app.button("Should not parse").click();
  await expect(page.getByText("3 of 3 as expected")).toBeVisible();
  expect(app.linkState().getAll("reject")).toEqual(["a", "a a a"]);

  await app.paste("P -> a P a | a");
  await expect(app.items("Test inputs")).toContainText(["but ends too soon", "but does", "but does"]);
  await app.button("Remove a a").click();
  await expect(page.getByText("0 of 2 as expected")).toBeVisible();
  await app.expectNoViolations();
});

test("the tree before layering is the one that precedence chooses", async ({ app, page }) => {
  const grammar = "%left +\n%left *\nE -> E + E | E * E | id";
  await app.open({ grammar, input: "id + id * id", view: "transform", transform: "layer-precedence" });
  await expect(page.getByText("As precedence chooses")).toBeVisible();
  const before = page.getByRole("tree", { name: "Tree before" });
  await expect(before.getByRole("treeitem", { level: 2 })).toHaveText(["E", "+", "E"]);
});

test("layering says what %nonassoc takes away, and another grammar is compared", async ({ app, page }) => {
  await app.open({
    grammar: "%nonassoc <\nE -> E < E | id",
    view: "transform",
    transform: "layer-precedence",
  });
  await expect(page.locator(".language-kept")).toContainText(/smaller, as %nonassoc asks.*id < id < id/);
  await app.button("Compare with another…").click();
  const other = page.getByRole("textbox", { name: "The other one" });
  await other.fill("%%\ns : { open");
  await expect(page.getByText("The other grammar cannot be read.")).toBeVisible();
  await other.fill("E -> id");
  await expect(page.getByText(/Only your grammar has id < id,/)).toBeVisible();
  await app.expectNoViolations();
  await app.button("Parse it").click();
  await expect(app.outcome()).toHaveText("Accepted");
});
