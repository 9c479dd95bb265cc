// The page for a long file: the splitter, the folds, the outline, conflicts first, and the method picker.
import { BOTTOM_UP, expect, test } from "./playground.ts";

const PHONE = { width: 360, height: 740 };

const STATEMENTS = Array.from({ length: 120 }, (_, at) => `statement_${at}`);
const longFile = (expression: string) => `%token NUM
%type <n> expression
%%
program: ${STATEMENTS.join("\n  | ")};
${STATEMENTS.map((name, at) => `${name}: "word${at}" ${at % 60 === 59 ? "expression" : "NUM"};`).join("\n")}
expression: ${expression};
`;
const CLEAN = longFile("expression '+' NUM | NUM");
const CONFLICTING = longFile("expression '+' expression | expression '*' expression | NUM");

test("the splitter moves by pointer and by key, and is remembered", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: "id", view: "parse" });
  const splitter = page.getByRole("separator", { name: "Width of the grammar" });
  const width = () => page.locator("aside").evaluate((side: HTMLElement) => side.offsetWidth);
  await expect(page.getByText("Step 5 of 5")).toBeVisible();
  const usual = await width();

  await page.mouse.move(usual + 2, 400);
  await page.mouse.down();
  await page.mouse.move(602, 420, { steps: 3 });
  await page.mouse.up();
  await expect.poll(width).toBe(600);
  await splitter.press("ArrowLeft");
  await expect(splitter).toHaveAttribute("aria-valuenow", "568");
  await expect(page.getByText("Step 5 of 5")).toBeVisible();

  await page.reload();
  await expect.poll(width).toBe(568);
  await splitter.press("End");
  await page.setViewportSize({ width: 1000, height: 800 });
  await expect.poll(width).toBe(456);
  await page.setViewportSize({ width: 1440, height: 900 });
  await splitter.press("Enter");
  await expect.poll(width).toBe(usual);
});

test("the verdicts fold and stay folded, and a textbook's grammar has no outline", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP });
  await expect(app.verdict("LALR(1)")).toBeVisible();
  await expect(app.button("Outline")).toHaveCount(0);
  await app.button("Which parsers can handle it").click();
  await expect(app.verdict("LALR(1)")).toHaveCount(0);
  await page.reload();
  await expect(app.button("Which parsers can handle it")).toHaveAttribute("aria-expanded", "false");
});

test("the outline leads to a symbol's rules and to each of its uses", async ({ app, page }) => {
  await app.open({ grammar: CLEAN });
  await app.button("Outline").click();
  await expect(app.row("Outline", 0)).toHaveText("programno use");
  expect(await app.table("Outline").getByRole("row").count()).toBeLessThan(40);
  const selected = () =>
    page.evaluate(() => [
      String(getSelection()),
      getSelection()?.anchorNode?.parentElement?.closest(".cm-line")?.textContent,
    ]);

  await page.getByRole("searchbox", { name: "Filter the outline" }).fill("expr");
  await app.table("Outline").getByRole("button", { name: "expression", exact: true }).click();
  await expect.poll(selected).toEqual(["expression", "expression: expression '+' NUM | NUM;"]);

  await app.button("3 uses of expression").click();
  await app.expectNoViolations();
  await app.table("Uses of expression").press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect.poll(selected).toEqual(["expression", 'statement_119: "word119" expression;']);
  await expect(app.box("Grammar")).toBeFocused();

  await app.button("Back to the outline").click();
  await page.getByRole("searchbox", { name: "Filter the outline" }).fill("'+'");
  await expect(app.row("Outline", 0)).toHaveText("+1 use");
});

test("a file with conflicts opens on their causes, with the whole table one click away", async ({
  app,
  page,
}) => {
  await app.open({ grammar: "S -> a" });
  await app.openFile("clean.y", CLEAN);
  await expect(page.getByText("Opened clean.y.")).toBeVisible();
  await expect(app.tab("Overview")).toHaveAttribute("aria-selected", "true");

  await app.openFile("sums.y", CONFLICTING);
  await expect(app.row("Conflicts by cause", 1)).toContainText("expression → expression * expression");
  await expect(app.grid()).toHaveCount(0);
  await expect(page.getByText(/Shift\/reduce conflict in state/)).toBeInViewport();
  await app.row("Conflicts by cause", 1).click();
  await expect(page.getByText("Conflict 3 of 4")).toBeVisible();
  await app.expectNoViolations();

  await app.button("Show the whole table").click();
  await expect(app.selectedCell()).toBeInViewport();
  await expect(app.button("Show only the conflicts")).toBeFocused();
});

test("a view offers the methods that it can show, one family at a time", async ({ app, page }) => {
  const methods = page.getByRole("radiogroup", { name: "Method" }).locator("label");
  await app.open({ grammar: BOTTOM_UP, input: "id", view: "parse", method: "slr1" });
  await app.select("Family").selectOption({ label: "Top-down" });
  await expect(methods).toHaveText(["LL(1)", "LL(k)", "Descent", "Backtrack"]);
  await app.method("Backtracking").check();

  await app.tab("Table").click();
  await expect(methods).toHaveText(["LL(1)", "LL(k)", "Descent"]);
  await expect(app.button("Watch it parse")).toBeVisible();
  await app.select("Family").selectOption({ label: "Bottom-up" });
  await expect(app.method("SLR(1)")).toBeChecked();
  await app.tab("Automaton").click();
  await expect(methods).toHaveText(["LR(0)", "SLR(1)", "LALR(1)", "IELR(1)", "LR(1)"]);

  await page.setViewportSize(PHONE);
  await expect(app.select("Family")).toHaveCount(0);
  await app.select("Method").selectOption({ label: "LR(1)" });
  await expect(page.getByRole("heading", { name: "22 states" })).toBeVisible();
});

test("on a phone a link's result is on the first screen, and the grammar unfolds", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open({ grammar: CLEAN, input: "word1 NUM", view: "parse" });
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(app.outcome()).toBeInViewport();
  await expect(app.box("Grammar")).toHaveCount(0);
  await app.expectNoViolations();

  await app.tab("Overview").click();
  await app.row("Rules", 0).click();
  await expect(app.box("Grammar")).toBeFocused();
  await app.button("Grammar").click();
  await expect(app.box("Grammar")).toHaveCount(0);
  await page.setViewportSize({ width: 1200, height: 800 });
  await expect(app.box("Grammar")).toBeVisible();
});

test("Code writes an LR parser where recursive descent cannot be written", async ({ app, page }) => {
  await app.open({ grammar: "E -> E + E | id", view: "code" });
  await app.button("Write the LALR(1) parser").click();
  await expect(app.field("Code")).toContainText("RULES = [");
  await expect.poll(() => app.linkState().get("parser")).toBe("lalr1");
  await app.select("Parser").selectOption({ label: "SLR(1)" });
  await expect(page.getByText("The SLR(1) table has 1 conflict")).toBeVisible();
  await app.button("Show the conflicts").click();
  await expect(app.method("SLR(1)")).toBeChecked();
});
