// Typing a grammar, its errors and fixes, and the gallery.
import { expect, test } from "./playground.ts";

test("a first visit shows a working example", async ({ app, page }) => {
  await page.goto("./");
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(page.getByRole("tab")).toHaveText([
    "Overview",
    "Sets",
    "Table",
    "Automaton",
    "Parse",
    "Transform",
    "Code",
    "Practice",
  ]);
  await expect(app.verdict("LL(1)")).toContainText("yes");
});

test("colours and verdicts follow typing, which adds no history entries", async ({ app, page }) => {
  await app.open({ grammar: "" });
  const entries = await page.evaluate(() => history.length);
  await app.box("Grammar").pressSequentially("S -> a S | b");
  await expect(app.verdict("LL(1)")).toContainText("no conflicts");
  await expect(app.box("Grammar").locator(".as-terminal")).toHaveText(["a", "b"]);
  await app.box("Grammar").pressSequentially(" | a");
  await expect(app.verdict("LL(1)")).toContainText("1 conflict");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("broken text is marked in place, and the last results stay", async ({ app, page }) => {
  await app.open({ grammar: "%%\ns : 'a' ;\n" });
  await expect(app.row("Rules", 0)).toContainText("s → a");
  await app.box("Grammar").press("ControlOrMeta+End");
  await page.keyboard.insertText("t : { open");
  await expect(page.getByRole("alert")).toContainText("Line 3, column 5");
  await expect(page.locator(".cm-lintRange-error, .cm-lintPoint-error").first()).toBeAttached();
  await expect(page.locator(".stale").getByRole("table")).toContainText("s → a");
  await page.keyboard.insertText(" } ;");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".stale")).toHaveCount(0);
});

test("a diagnostic's fix edits the text, and can be undone", async ({ app, page }) => {
  const grammar = "S -> a S | e";
  await app.open({ grammar });
  await page.getByRole("list", { name: "Problems" }).locator(".fix").click();
  await expect(app.row("Rules", 1)).toContainText("S → ε");
  await app.box("Grammar").press("ControlOrMeta+z");
  await expect(app.box("Grammar")).toHaveText(grammar);
});

test("choosing an example is undone by Undo and by Back", async ({ app, page }) => {
  await app.open({ grammar: "Mine -> my work", input: "my work", view: "parse" });
  for (const undo of [() => app.button("Undo").click(), () => page.goBack()]) {
    await app.button("Examples").click();
    await app.button(/^Nested lists/).click();
    await expect(app.method("LR(0)")).toBeChecked();
    await undo();
    await expect(app.box("Grammar")).toHaveText("Mine -> my work");
    await expect(app.box("Input")).toHaveText("my work");
  }
});

test("symbols stay text, whatever they are called", async ({ app, page }) => {
  const grammar = "__proto__ -> toString '<b>x</b>' constructor\nconstructor -> valueOf";
  await app.open({ grammar, input: "toString <b>x</b> valueOf", view: "parse" });
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(app.nodes()).toHaveText(["__proto__", "toString", "<b>x</b>", "constructor", "valueOf"]);
  await app.tab("Table").click();
  await expect(app.grid().locator('[aria-rowindex="3"]').getByRole("gridcell")).toHaveText([
    "s2",
    "",
    "",
    "",
    "1",
    "",
  ]);
  await app.tab("Sets").click();
  await expect(app.row("Sets of each nonterminal", 0)).toContainText("{ toString }");
  await expect(page.locator("main b")).toHaveCount(0);
});
