// Practice: an exercise of each kind by keyboard alone, what is hidden meanwhile, and links for a class.
import { spawnSync } from "node:child_process";
import type { Locator, Page } from "@playwright/test";
import { startHost } from "./host.ts";
import { AMBIGUOUS, BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

const LIST = "S -> a S | b";

const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const feedback = (page: Page) => page.getByRole("list", { name: "Feedback" });
const hint = (page: Page) => page.getByRole("region", { name: "Hint" });

async function tabTo(target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
}

/** Types each text, and presses each key that is written as `{Key}`. */
async function keys(page: Page, ...entries: string[]) {
  for (const entry of entries) {
    if (/^\{[\w+]+\}$/.test(entry)) await page.keyboard.press(entry.slice(1, -1));
    else await page.keyboard.type(entry);
  }
}

const [TAB, BACK, ENTER] = ["{Tab}", "{Shift+Tab}", "{Enter}"];
const [UP, DOWN, LEFT, RIGHT] = ["{ArrowUp}", "{ArrowDown}", "{ArrowLeft}", "{ArrowRight}"];

test("FIRST and FOLLOW: a slip is named, an edit drops its mark, and hints come in steps", async ({
  app,
  page,
}) => {
  await app.open({ grammar: "S -> A b\nA -> a | ε", view: "practice" });
  await tabTo(field(page, "FIRST(S)"));
  await keys(page, "{b, a}", TAB, "$ eps", TAB, "eps a", ENTER);
  await expect(app.outcome()).toContainText("2 of 4 right, 1 still empty");
  await expect(field(page, "FIRST(S)")).toHaveAttribute("aria-invalid", "false");
  await expect(field(page, "FOLLOW(S)")).toHaveAttribute("aria-invalid", "true");
  await expect(feedback(page)).toContainText("ε is never in a FOLLOW set");
  await keys(page, BACK, "$");
  await expect(field(page, "FOLLOW(S)")).not.toHaveAttribute("aria-invalid");
  await expect(field(page, "FOLLOW(A)")).toHaveAttribute("aria-invalid", "true");
  await expect(app.outcome()).toHaveText("Changed since the last check");

  await keys(page, DOWN);
  for (const steps of [1, 2, 3]) {
    await keys(page, "{F1}");
    await expect(hint(page).getByRole("definition")).toHaveCount(steps);
    expect((await hint(page).textContent())?.includes("{ b }")).toBe(steps === 3);
  }
  await expect(app.items("Rules").and(page.locator("[aria-current]"))).toHaveText(["1 S → A b"]);
  await app.expectNoViolations();
  await tabTo(app.button("Use this answer"));
  await keys(page, ENTER, BACK, ENTER);
  await expect(app.outcome()).toContainText("All right: 4 of 4");
});

test("the LL(1) table and the precedence relations", async ({ app, page }) => {
  await app.open({ grammar: "S -> a S | ε", exercise: "table", method: "ll1" });
  await tabTo(app.button("Check"));
  await keys(page, ENTER);
  await expect(app.outcome()).toContainText("0 of 2 right");
  await expect(page.locator('[aria-invalid="true"]'), "where the entries go").toHaveCount(0);
  await keys(page, BACK, "S -> a S", ENTER);
  await expect(field(page, "M[S, $]")).toHaveAttribute("aria-invalid", "true");
  await keys(page, RIGHT, "2", ENTER);
  await expect(app.outcome()).toContainText("All right");

  await app.open({ grammar: "S -> a", exercise: "table", method: "precedence" });
  await tabTo(field(page, "Relation[a, a]"));
  await keys(page, RIGHT, ">", DOWN, LEFT, "<", ENTER);
  await expect(app.outcome()).toContainText("All right");
  await app.expectNoViolations();
});

test("an LR table with the student's own numbers", async ({ app, page }) => {
  await app.open({ grammar: "S -> a", exercise: "table", method: "slr1" });
  await tabTo(field(page, "ACTION[0, a]"));
  await keys(page, "s47", RIGHT, RIGHT, "2", DOWN, LEFT, "r1", LEFT, LEFT, LEFT, LEFT, "47", DOWN);
  await expect(field(page, "ACTION[47, $]")).toHaveValue("r1");
  await keys(page, RIGHT, RIGHT, "acc", ENTER);
  await expect(app.outcome()).toContainText("All right: 4 of 4");
  await app.expectNoViolations();
  await app.expectToFitPhone();
});

test("item sets are added, removed and renumbered", async ({ app, page }) => {
  await app.open({ grammar: "S -> a", exercise: "items", method: "lr0" });
  await tabTo(field(page, "I0"));
  await keys(page, "S' -> . S", "{Control+Enter}");
  await expect(feedback(page)).toContainText("The closure is not finished");
  await expect(feedback(page)).toContainText("There are more item sets");
  await app.expectNoViolations();
  await keys(page, ENTER, "S -> . a");
  for (const items of ["S -> a .", "S -> . a", "S' -> S ."]) {
    await keys(page, TAB, ENTER);
    await expect(page.locator("textarea:focus")).toHaveValue("");
    await keys(page, items);
  }
  await keys(page, BACK, BACK, "9", ENTER);
  await expect(field(page, "I9")).toHaveValue("S' -> S .");
  await keys(page, BACK, BACK, ENTER);
  await expect(field(page, "I1")).toBeFocused();
  await keys(page, "{Control+Enter}");
  await expect(app.outcome()).toContainText("All right: 3 of 3");
});

test("derivations: a dead end is undone, and a rule that does not fit is refused", async ({ app, page }) => {
  const moves = page.getByRole("region", { name: "Your moves" }).locator("tbody tr");
  await app.open({ grammar: AMBIGUOUS, exercise: "leftmost", input: "id + id" });
  await tabTo(app.button("1 E → E + E"));
  await keys(page, ENTER, DOWN, ENTER, DOWN, ENTER);
  await expect(moves).toHaveCount(3);
  await keys(page, TAB, ENTER);
  await tabTo(app.button("Undo to before move 2"));
  await app.expectNoViolations();
  await keys(page, ENTER);
  await expect(moves).toHaveText(["1E → E + EE + E"]);
  await keys(page, TAB, ENTER, ENTER);
  await expect(app.outcome()).toContainText("the parse is complete");
  await expect(app.nodes()).toHaveCount(6);

  await app.open({ grammar: "S -> A B\nA -> a\nB -> b", exercise: "rightmost" });
  await expect(field(page, "Sentence")).toHaveValue("a b");
  await tabTo(app.button("1 S → A B"));
  await keys(page, ENTER, DOWN, ENTER);
  await expect(page.getByText("the rightmost nonterminal is B, not A")).toBeVisible();
  await keys(page, DOWN, ENTER, UP, ENTER);
  await expect(app.outcome()).toContainText("the parse is complete");
  expect(app.linkState().get("input")).toBe("a b");
});

test("a shift-reduce parse takes the handle and then its rule", async ({ app, page }) => {
  await app.open({ grammar: "S -> a S | ε", exercise: "shift-reduce", input: "a" });
  await tabTo(app.button("Shift"));
  await keys(page, ENTER);
  await expect(app.nodes()).toHaveCount(1);
  await keys(page, TAB, TAB, ENTER);
  await expect(page.getByText("Choose the handle first")).toBeVisible();
  await keys(page, BACK, BACK, BACK, "{Space}");
  await expect(app.method("The empty handle")).toBeChecked();
  await keys(page, TAB, TAB, TAB, ENTER);
  await expect(page.getByText("is not the handle that you chose")).toBeVisible();
  await app.expectNoViolations();
  await keys(page, DOWN, ENTER);
  await expect(app.nodes()).toHaveCount(2);
  await keys(page, BACK, BACK, BACK, LEFT, LEFT);
  await expect(app.method("a S")).toBeChecked();
  await keys(page, TAB, TAB, TAB, UP, ENTER);
  await expect(app.outcome()).toContainText("the parse is complete");
});

test("a grammar for a seed's language, whose own grammar is nowhere to be seen", async ({ app, page }) => {
  await app.open({ exercise: "write", goal: "language", seed: "1" });
  await expect(page.getByText("xⁿ yᵐ zⁿ⁺ᵐ")).toBeVisible();
  await expect(app.items("Example sentences").nth(1)).toHaveText("x z");
  await tabTo(field(page, "Your answer"));
  await keys(page, "T -> x T z | eps", "{Control+Enter}");
  await expect(feedback(page)).toContainText("does not derive “y z”");
  await expect(field(page, "Your answer")).toHaveAttribute("aria-invalid", "true");
  await app.expectNoViolations();

  await app.button("Recent").press("Enter");
  await expect(page.getByRole("dialog")).toContainText("Open now");
  await expect(page.locator("body")).not.toContainText("x S z");
  expect(app.linkState().has("grammar")).toBe(false);
  await keys(page, "{Escape}");

  await tabTo(field(page, "Your answer"));
  await keys(page, "{End}", " | U", ENTER, "U -> y U z | y z", "{Control+Enter}");
  await expect(app.outcome()).toContainText("your grammar passes");
  await expect(feedback(page)).toContainText(/agree on all strings of up to \d+ tokens/);
});

test("answers hide the other views, and outlive a reload, another exercise and another grammar", async ({
  app,
  page,
}) => {
  const verdicts = page.getByRole("list", { name: "Verdicts" });
  const sets = app.table("Sets of each rule");
  await app.open({ grammar: TOP_DOWN, view: "practice" });
  await expect(field(page, "FIRST(E)")).toBeVisible();
  await expect(verdicts).toHaveCount(0);
  await app.tab("Sets").click();
  await expect(sets).toBeVisible();
  await expect(verdicts).toBeVisible();

  await app.tab("Practice").click();
  await field(page, "FIRST(E)").fill("( id");
  await app.tab("Sets").click();
  await expect(page.getByText("An exercise is open")).toBeVisible();
  await expect(sets.or(verdicts)).toHaveCount(0);
  await app.button("Reveal the views").click();
  await expect(sets).toBeVisible();

  await app.tab("Practice").click();
  await app.method("Item sets").check();
  await field(page, "I0").fill("E -> . T E'");
  await page.reload();
  await expect(field(page, "I0")).toHaveValue("E -> . T E'");
  await app.button("Another one").click();
  await expect(field(page, "I0")).toHaveValue("");
  await expect(app.box("Grammar")).not.toContainText("T E'");
  await expect.poll(() => [...app.linkState().keys()]).toEqual(expect.arrayContaining(["grammar", "seed"]));
  await app.button("Undo").click();
  await app.method("FIRST and FOLLOW").check();
  await expect(field(page, "FIRST(E)")).toHaveValue("( id");
});

test("a grammar that is too large gets the reason and a way on", async ({ app, page }) => {
  const grammar = Array.from({ length: 210 }, (_, at) => `N${at} -> t N${at + 1}`).join("\n");
  await app.open({ grammar, exercise: "items", method: "lr0" });
  await expect(page.getByRole("alert")).toContainText("200 states");
  await app.button("Practise on a small grammar").click();
  await expect(field(page, "I0")).toBeVisible();
});

test("a teacher's link fixes the exercise, and the command marks what a student hands in", async ({
  app,
  page,
}) => {
  const prompt = "<b>Week 3</b> & more";
  await app.open({ grammar: LIST, view: "practice" });
  await field(page, "FIRST(S)").fill("a b");
  await app.button("Set as exercise").click();
  await page.getByLabel("Your prompt").fill(prompt);
  await expect(field(page, "Link to the exercise")).toHaveValue(/Week/);
  await app.expectNoViolations();
  const exercise = await field(page, "Link to the exercise").inputValue();
  await page.goto("icon.svg");
  await page.goto(exercise);
  await expect(page.getByText(prompt)).toBeVisible();
  await expect(field(page, "FIRST(S)")).toHaveValue("");
  await expect(app.box("Grammar")).toHaveAttribute("contenteditable", "false");
  await expect(app.button("Another one").or(page.getByRole("radio"))).toHaveCount(0);

  await app.tab("Table").click();
  await app.button("Back to the exercise").click();
  await field(page, "FOLLOW(S)").fill("$");
  await app.button("Hand in").click();
  const link = field(page, "Link with your answers");
  await expect(link).toHaveValue(/#/);
  const unnamed = await link.inputValue();
  await page.getByLabel("Your name").fill("Student 7");
  await expect(link).not.toHaveValue(unnamed);
  const { stdout } = spawnSync("scripts/sentential", [
    "mark",
    await link.inputValue(),
    "--against",
    exercise,
    "--json",
  ]);
  expect(JSON.parse(String(stdout)).results).toMatchObject([
    { student: "Student 7", result: "failed", right: 1, total: 2 },
  ]);

  await keys(page, "{Escape}");
  await app.button("Leave the exercise").click();
  await expect(app.verdict("LL(1)")).toBeVisible();
  await app.button("Undo").click();
  await expect(field(page, "FOLLOW(S)")).toHaveValue("$");
});

test("an exercise works in an embed of another site, and keeps its answers over a reload", async ({
  app,
  page,
  context,
}) => {
  await app.open({ grammar: BOTTOM_UP, exercise: "leftmost", input: "id" });
  await app.button("Set as exercise").click();
  await page.getByLabel("Your prompt").fill("Three moves.");
  await app.method("Embed").check();
  await app.method("Element").check();
  const html = await field(page, "HTML to paste").inputValue();
  const host = await startHost({ folder: "/none/", pages: { "/course": `<!doctype html>${html}` } });
  try {
    const course = await context.newPage();
    await course.goto(`${host.origin}/course`);
    const embed = course.frameLocator("iframe");
    await expect(embed.getByText("Three moves.")).toBeVisible();
    await expect(embed.getByRole("tab")).toHaveText(["Practice"]);
    await embed.getByRole("button", { name: "2 E → T" }).click();
    await expect(embed.getByRole("treeitem")).toHaveCount(2);
    await course.reload();
    for (const name of ["4 T → F", "6 F → id"]) await embed.getByRole("button", { name }).click();
    await expect(embed.getByRole("status")).toContainText("the parse is complete");
    await embed.getByRole("button", { name: "Hand in" }).click();
    await expect(embed.getByLabel("Link with your answers")).toHaveValue(/\/index\.html#/);
  } finally {
    host.stop();
  }
});
