// The ways in which work could be lost, one by one. walk.spec.ts tries them in combination.
import { expect, Playground, TOP_DOWN, test } from "./playground.ts";

const LIST = "S -> a S | b";
const EXERCISE = { grammar: LIST, exercise: "sets", fixed: "1" };
const fileOf = (state: Record<string, string>) => `https://example.edu/#${new URLSearchParams(state)}\n`;

async function ownWork(app: Playground) {
  await app.button("Recent").click();
  await expect(app.page.getByRole("dialog")).toContainText("saved as you type");
  const rows = await app.items("Your work").allInnerTexts();
  await app.button("Close").click();
  return rows;
}

test("an exercise that is opened again, from its file or its link, offers the saved answers", async ({
  app,
}) => {
  await app.page.goto("./");
  await app.openFile("week3.txt", fileOf(EXERCISE));
  await app.field("FIRST(S)").fill("a");
  for (const [reopen, answer] of [
    [() => app.openFile("week3.txt", fileOf(EXERCISE)), "a"],
    [() => app.open(EXERCISE), "a b"],
  ] as const) {
    await reopen();
    await expect(app.field("FIRST(S)")).toHaveValue("");
    await app.button("Continue with them").click();
    await expect(app.field("FIRST(S)")).toHaveValue(answer);
    await app.field("FIRST(S)").fill(`${answer} b`);
  }
  expect(await ownWork(app)).toEqual([expect.stringContaining("1 answer")]);

  await app.open({ ...EXERCISE, exercise: "table", method: "ll1" });
  await expect(app.field("M[S, a]")).toBeVisible();
  await expect(app.button("Continue with them")).toHaveCount(0);
});

test("a file with the same grammar leaves the saved input and answers alone", async ({ app }) => {
  await app.open({ grammar: LIST, view: "practice", input: "a a b" });
  await app.field("FIRST(S)").fill("a");
  await app.openFile("list.txt", LIST);
  await expect(app.row("Rules", 0)).toBeVisible();
  expect(await ownWork(app)).toContainEqual(expect.stringMatching(/1 answer · a a b/));
});

test("a typed input outlives the sentences that take its place, which add one record in all", async ({
  app,
}) => {
  await app.open({ grammar: LIST, view: "parse" });
  await app.box("Input").fill("a a a a a a a a a b");
  for (const sentence of ["b", "a b", "a a b"]) {
    await app.tab("Overview").click();
    await app.button(sentence).click();
    await expect(app.box("Input")).toHaveText(sentence);
  }
  expect(await ownWork(app)).toEqual([
    expect.stringMatching(/· a a b$/),
    expect.stringMatching(/( a){9} b$/),
  ]);
});

test("a teacher who tries their own exercise link still has the grammar to edit", async ({ app, page }) => {
  await app.open({ grammar: "S -> a", view: "practice" });
  await app.box("Grammar").fill(LIST);
  await expect(app.items("Rules")).toHaveCount(2);
  await app.button("Set as exercise").click();
  await expect(app.field("Link to the exercise")).toHaveValue(/#/);
  const link = await app.field("Link to the exercise").inputValue();
  await page.goto("icon.svg");
  await page.goto(link);
  await expect(app.box("Grammar")).toHaveAttribute("contenteditable", "false");
  await page.goto("icon.svg");
  await page.goto("./");
  await expect(app.box("Grammar")).toHaveText(LIST);
  await expect(app.box("Grammar")).toHaveAttribute("contenteditable", "true");
});

test("work out of an embed is the reader's own, and no link pushes out anyone's answers", async ({
  app,
  page,
}) => {
  await page.goto(`embed.html#${new URLSearchParams(EXERCISE)}`);
  await app.field("FIRST(S)").fill("a b");
  const wayOut = page.getByRole("link", { name: "Open in Sentential" });
  await expect(wayOut).toHaveAttribute("href", /answers/);
  await page.goto(await wayOut.getAttribute("href"));
  await expect(app.field("FIRST(S)")).toHaveValue("a b");
  await expect.poll(() => app.linkState().has("own"), "a link that is passed on").toBe(false);
  await app.open({ ...EXERCISE, student: "Student 2", answers: '{"sets":{"FIRST(S)":"b"}}' });
  await expect(app.field("FIRST(S)")).toHaveValue("b");
  for (let link = 0; link < 11; link++) {
    await app.open({ grammar: `Link${link} -> x` });
    await expect(app.box("Grammar")).toHaveText(`Link${link} -> x`);
  }
  await app.button("Recent").click();
  await expect(app.items("Your work")).toHaveText([/Fill in FIRST and FOLLOW.*1 answer/]);
  await expect(app.items("Links and examples that you opened").last()).toContainText("Student 2");
  await app.expectNoViolations();
  await app.button("Close").click();
  await app.open(EXERCISE);
  await app.button("Continue with them").click();
  await expect(app.field("FIRST(S)")).toHaveValue("a b");
});

test("Back keeps the latest answers, even of work that was left before a reload", async ({ app, page }) => {
  await app.open(EXERCISE);
  await app.field("FIRST(S)").fill("a");
  await app.tab("Sets").click();
  await app.button("Back to the exercise").click();
  await app.field("FOLLOW(S)").fill("$");
  await page.goBack();
  await app.button("Back to the exercise").click();
  await expect(app.field("FOLLOW(S)")).toHaveValue("$");

  await app.field("FIRST(S)").fill("a b");
  await app.open({ grammar: "Other -> work" });
  await expect(app.box("Grammar")).toHaveText("Other -> work");
  await page.reload();
  await expect(app.box("Grammar")).toHaveText("Other -> work");
  await page.evaluate(() => history.go(-3));
  await expect(app.field("FIRST(S)")).toHaveValue("a b");
});

test("answers and the name outlast a small edit, stay behind when the grammar goes, and are never embedded", async ({
  app,
  page,
}) => {
  await app.open({ grammar: LIST, view: "practice", student: "Student 7" });
  await app.field("FIRST(S)").fill("a b");
  await app.box("Grammar").press("End");
  await page.keyboard.type(" c");
  await expect(app.field("FIRST(S)")).toHaveValue("a b");
  await app.button("Embed").click();
  await app.method("Element").check();
  await expect(app.field("HTML to paste")).toHaveValue(/S -> a S \| b c/);
  await expect(app.field("HTML to paste")).not.toHaveValue(/answers|student/);
  await app.button("Close").click();

  await app.paste(TOP_DOWN);
  await expect(page.getByText("Your answers stay with the earlier one")).toBeVisible();
  await app.tab("Sets").click();
  await expect(app.table("Sets of each rule")).toBeVisible();
  await expect.poll(() => [...app.linkState().keys()]).toEqual(["grammar", "input", "method", "view"]);
  expect(await ownWork(app)).toContainEqual(expect.stringContaining("1 answer · Student 7"));

  await app.box("Grammar").press("ControlOrMeta+z");
  await app.button("Back to the exercise").click();
  await expect(app.field("FIRST(S)")).toHaveValue("a b");
});

test("an Undo is withdrawn by the first edit, which it would take away", async ({ app, page }) => {
  await app.open({ grammar: LIST, view: "practice" });
  await app.field("FIRST(S)").fill("a");
  await app.button("Start again").click();
  await expect(app.button("Undo")).toBeVisible();
  await app.field("FOLLOW(S)").fill("$");
  expect(await app.button("Undo").count()).toBe(0);

  await app.open({ grammar: "E -> E + E | id", view: "table" });
  await app.button("Show the two trees").click();
  await app
    .button(/^Prefer this/)
    .last()
    .click();
  await expect(app.button("Undo")).toBeVisible();
  await app.box("Grammar").press("ControlOrMeta+End");
  await page.keyboard.type(" | num");
  await expect(app.button("Undo")).toHaveCount(0, { timeout: 5000 });
});

test("neither a key nor a sign erases what the page has pointed at", async ({ app, page }) => {
  const lines = app.box("Grammar").locator(".cm-line");
  const place = app.button("Line 2, column 1");
  for (const [point, act, line] of [
    [() => place.click(), () => page.keyboard.type("U"), "UT a b c"],
    [() => place.click(), () => app.button("Type an arrow").click(), "→ T a b c"],
    [() => app.box("Grammar").press("F8"), () => page.keyboard.press("ControlOrMeta+e"), "T ε a b c"],
  ] as const) {
    await page.goto("icon.svg");
    await app.open({ grammar: "S -> T\nT a b c" });
    await expect(page.locator(".cm-lintRange")).not.toHaveCount(0);
    await app.box("Grammar").press("ControlOrMeta+Home");
    await point();
    await act();
    await expect(lines).toHaveText(["S -> T", line]);
  }

  // What the user has selected is replaced, as by any key.
  await app.open({ grammar: "S -> a | none" });
  await expect(lines).toHaveText(["S -> a | none"]);
  await app.box("Grammar").press("End");
  await page.keyboard.press("Control+Shift+ArrowLeft");
  await app.button("Type epsilon").click();
  await expect(lines).toHaveText(["S -> a | ε"]);
});

test("a reload keeps a key whose address was written after the reload began", async ({ app, page }) => {
  await app.open({ grammar: "S -> a" });
  await expect(app.box("Grammar")).toHaveText("S -> a");
  // The reload has taken the older address, and the page does not know.
  await page.evaluate("history.replaceState = () => { document.title = 'written' }");
  await app.box("Grammar").press("End");
  await page.keyboard.type("b");
  await expect(page).toHaveTitle("written");
  await page.reload();
  await expect(app.box("Grammar")).toHaveText("S -> ab");
});

test("two tabs that continue the same answers both keep theirs", async ({ app, context }) => {
  await app.open(EXERCISE);
  await app.field("FIRST(S)").fill("a");
  await ownWork(app);
  const other = new Playground(await context.newPage());
  await other.open(EXERCISE);
  await other.button("Continue with them").click();
  await other.field("FOLLOW(S)").fill("$");
  await ownWork(other);
  await expect.poll(() => ownWork(app)).toEqual([expect.stringContaining("2 answers")]);
  await app.field("FIRST(S)").fill("a b");
  expect(await ownWork(app)).toEqual([
    expect.stringContaining("1 answer"),
    expect.stringContaining("2 answers"),
  ]);
});
