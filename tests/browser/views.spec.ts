// Overview, Sets and Table.
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

test("Overview gives problems and reasons, and leads to the conflict", async ({ app, page }) => {
  await app.open({ grammar: `${BOTTOM_UP}\nLost -> id` });
  const problems = page.getByRole("list", { name: "Problems" });
  await expect(problems.getByRole("listitem")).toHaveText([/“Lost” is unreachable/, /Left-recursive\s*E, T/]);
  const lr0 = page.getByRole("list", { name: "Reasons" }).getByRole("listitem").nth(2);
  await expect(lr0).toContainText("2 cells in the table of 12 states have a conflict");
  await lr0.getByRole("button").click();
  await expect(app.method("LR(0)")).toBeChecked();
  await expect(app.selectedCell()).toHaveText("Conflict: s7 / r2");
});

test("precedence is credited in the verdict and in the cell", async ({ app, page }) => {
  await app.open({ grammar: "%left '+'\n%%\ne : e '+' e | 'n' ;" });
  await expect(page.getByRole("list", { name: "Reasons" })).toContainText(
    "precedence settles every conflict",
  );
  await app.verdict("LALR(1)").click();
  await expect(app.selectedCell()).toHaveText("r1");
  await expect(page.getByRole("list", { name: "Grounds" })).toContainText("The reduction wins");

  await app.paste("%nonassoc '+'\n%%\ne : e '+' e | 'n' ;");
  await expect(page.locator(".cell-note")).toContainText("precedence leaves no action");
  await app.tab("Overview").click();
  await expect(page.getByRole("list", { name: "Reasons" })).toContainText("chose to report an error.");
});

test("Sets shows the sets of nonterminals, rules and suffixes", async ({ app }) => {
  await app.open({ grammar: TOP_DOWN, view: "sets" });
  await expect(app.row("Sets of each nonterminal", 1).getByRole("cell")).toHaveText([
    "E'",
    "yes",
    "{ +, ε }",
    "{ ), $ }",
    "{ ), id }",
    "{ ), id }",
  ]);
  await expect(app.row("Sets of each rule", 2).getByRole("cell")).toHaveText([
    "3",
    "E' → ε",
    "{ ε }",
    "{ ), $ }",
  ]);
  await app.button("Suffixes of rule 2").click();
  await expect(app.row("Suffixes", 1).getByRole("cell")).toHaveText(["T E'", "{ (, id }"]);
});

test("the keys move through the grid, and each cell is explained", async ({ app, page }) => {
  await app.open({ grammar: TOP_DOWN, method: "ll1", view: "table" });
  for (const key of ["ArrowDown", "ArrowDown", "End"]) await app.grid().press(key);
  await expect(app.selectedCell()).toHaveText("E' → ε");
  await expect(app.items("Chain of reasons").last()).toContainText("$ is in FOLLOW(E')");
  await expect(page.locator(".active-rule")).toHaveText("ε");
});

test("pointing at a symbol or a rule lights it in the editor", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP });
  const inEditor = app.box("Grammar").getByText("*", { exact: true });
  await expect(inEditor).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await app.row("Rules", 2).getByText("*", { exact: true }).hover();
  await expect(inEditor).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await expect(page.locator(".pointed-rule")).toHaveText("T * F");
});

test("a large table is drawn only where it is in sight, over its explanation", async ({ app, page }) => {
  const grammar = Array.from(
    { length: 700 },
    (_, n) => `Rule${n} -> word${n} Rule${(n + 1) % 700} | stop`,
  ).join("\n");
  await page.goto("./#grammar=&view=table");
  await app.paste(grammar);
  await expect(app.grid()).toHaveAttribute("aria-colcount", "1403");
  await page.getByRole("searchbox").fill("2000");
  await expect(page.getByRole("rowheader", { name: "2000" })).toBeInViewport();
  await page.getByRole("searchbox").fill("$");
  await expect(app.selectedCell()).toBeInViewport();
  expect(await page.getByRole("gridcell").count()).toBeLessThan(1000);
  await expect(page.locator(".cell-note")).toBeInViewport({ ratio: 1 });
  await expect(app.verdict("LR(1)")).toBeInViewport({ ratio: 1 });
  await app.tab("Sets").click();
  await page.getByRole("searchbox").fill("Rule650");
  await expect(app.currentRow("Sets of each nonterminal")).toContainText("word650");
  await expect(app.currentRow("Sets of each nonterminal")).toBeInViewport();
});
