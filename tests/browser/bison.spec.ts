// The page beside Bison: its numbers, `%expect`, IELR(1)'s split states and GLR's stacks.
import { AMBIGUOUS, expect, test } from "./playground.ts";

/** Bison 3.8 reports its conflict in state 5, and has 6 states. */
const SUMS = "%token NUM\n%expect 2\n%%\ne: e '+' e | NUM;\n";
/** Denny and Malloy's first example: LALR(1) rejects b a a b. */
const MERGED = "%left 'a'\n%%\ns: 'a' t 'a' | 'b' t 'b';\nt: 'a' | 'a' 'a';\n";

test("a yacc file opens with Bison's numbers, which travel in the link", async ({ app, page }) => {
  await app.open({ grammar: "S -> a" });
  await app.openFile("sums.y", SUMS);
  await expect(app.select("Conventions")).toHaveValue("bison");
  await expect.poll(() => app.linkState().get("conventions")).toBe("bison");
  await expect(page.getByText("Shift/reduce conflict in state 5 on +.")).toBeVisible();
  await app.select("Conventions").selectOption("dragon");
  await expect(page.getByText("Shift/reduce conflict in state 4 on +.")).toBeVisible();
  expect(app.linkState().has("conventions")).toBe(false);
});

test("an %expect that does not hold is shown, and its fix mends it", async ({ app, page }) => {
  await app.open({ grammar: SUMS });
  const warning = page.getByText("The file expects 2 shift/reduce conflicts, but Bison will count 1.");
  await expect(warning).toBeVisible();
  await app.button("Expect 1").click();
  await expect(app.box("Grammar")).toContainText("%expect 1");
  await expect(warning).toBeHidden();
});

test("the file's own method is chosen when it is opened, and offered when it is pasted", async ({ app }) => {
  await app.open({ grammar: `%define lr.type ielr\n${MERGED}`, view: "table" });
  await app.button("Use IELR(1)").click();
  await expect(app.method("IELR(1)")).toBeChecked();
  await app.openFile("sums.y", `%glr-parser\n${SUMS}`);
  await expect.poll(() => app.linkState().get("method")).toBe("glr");
});

test("a sentence that LALR(1) loses is shown, and IELR(1) tells why it splits", async ({ app, page }) => {
  await app.open({ grammar: MERGED });
  await expect(page.locator(".table-warning")).toContainText(
    "rejects a sentence that LR(1) accepts: b a a b",
  );
  await app.button("Watch it fail").click();
  await expect(app.outcome()).toContainText("Rejected");
  await app.button("Use IELR(1)").click();
  const splits = page.getByRole("list", { name: "Split states" });
  await expect(splits.getByRole("heading")).toHaveCount(1);
  await expect(splits).toContainText("The copies differ on a");
  await app.expectNoViolations();
  await app.tab("Parse").click();
  await expect(app.outcome()).toContainText("Accepted");
  await app.tab("Table").click();
  await app.expectToFitPhone();
});

test("GLR's stacks split and merge, and its trees are counted", async ({ app, page }) => {
  await app.open({ grammar: AMBIGUOUS, input: "id + id * id + id", method: "glr", view: "parse" });
  await expect(app.outcome()).toContainText("Accepted");
  await expect(page.getByText("of 5", { exact: false }).first()).toBeVisible();
  await app.button("First split").click();
  await expect(app.sentence()).toContainText("the stack splits");
  await expect(page.locator(".stack-node")).toHaveCount(5);
  await app.expectNoViolations();
  await app.expectToFitPhone();
});

test("a GLR stack without an action dies", async ({ app, page }) => {
  await app.open({ grammar: AMBIGUOUS, input: "id + + id", method: "glr", view: "parse" });
  await expect(app.outcome()).toContainText("Rejected");
  await expect(app.sentence()).toContainText("this stack dies");
  await expect(page.locator(".stack-node.dead")).toHaveCount(1);
});

test("Find takes a rule as Bison prints it", async ({ app, page }) => {
  await app.open({ grammar: "%%\nlist: %empty | list '+';", view: "automaton", conventions: "bison" });
  await page.getByRole("combobox", { name: "Find by" }).selectOption("rule");
  const find = page.getByRole("searchbox");
  for (const printed of ["1 list: %empty", "list: list • '+'"]) {
    await find.fill(printed);
    await find.press("Enter");
    await expect(find).not.toHaveAttribute("aria-invalid", "true");
  }
  await find.fill("list: '+'");
  await find.press("Enter");
  await expect(find).toHaveAttribute("aria-invalid", "true");
});
