// How the editor helps: signs, completion, going to rules, fixes and the reference.
import { expect, test } from "./playground.ts";

test("buttons and keys type → and ε", async ({ app, page }) => {
  await app.open({ grammar: "" });
  await app.box("Grammar").pressSequentially("S");
  await app.button("Type an arrow").click();
  await page.keyboard.type("A |");
  await app.button("Type epsilon").click();
  for (const key of ["Enter", "A", "ControlOrMeta+.", "ControlOrMeta+e"]) await page.keyboard.press(key);
  await expect(app.box("Grammar").locator(".cm-line")).toHaveText(["S → A | ε", "A → ε"]);
});

test("symbols and directives are completed, and Enter keeps a new name", async ({ app, page }) => {
  await app.open({ grammar: "Statement -> print value\nStatement -> " });
  await expect(app.button("2 rules")).toBeVisible();
  const options = page.getByRole("listbox").getByRole("option");
  await app.box("Grammar").press("ControlOrMeta+End");
  await page.keyboard.type("Sta");
  await expect(options).toHaveText(["Statementnonterminal"]);
  // CodeMirror's own rules give 3px and plain monospace.
  await expect(options).toHaveCSS("padding-left", "10px");
  await expect(options).toHaveCSS("font-family", /JetBrains/);
  await app.expectNoViolations();
  await page.keyboard.press("Tab");
  await page.keyboard.type(" val");
  await expect(options).toHaveText(["valueterminal"]);
  await page.keyboard.type("\n%sta");
  await expect(options.first()).toContainText("%start");
  await page.keyboard.press("Tab");
  await expect(app.box("Grammar").locator(".cm-line")).toHaveText([
    /./,
    "Statement -> Statement val",
    "%start",
  ]);
});

test("a click or a key with Ctrl goes to a nonterminal's rules", async ({ app, page }) => {
  await app.open({ grammar: `S -> Far\n${"\n".repeat(60)}Far -> x S` });
  const selectedLine = () =>
    page.evaluate(() => getSelection()?.anchorNode?.parentElement?.closest(".cm-line")?.textContent);
  const far = app.box("Grammar").locator(".as-nonterminal", { hasText: "Far" });
  await far.first().click({ modifiers: ["ControlOrMeta"] });
  await expect.poll(selectedLine).toBe("Far -> x S");
  await expect(far.last()).toBeInViewport();
  await page.keyboard.press("End");
  await page.keyboard.press("ControlOrMeta+b");
  await expect.poll(selectedLine).toBe("S -> Far");
});

test("a fix is one click in the editor's tooltip, and over the view", async ({ app, page }) => {
  await app.open({ grammar: "S -> a S | e", view: "sets" });
  await page.locator(".cm-lintRange").hover();
  await page.locator(".cm-diagnosticAction").click();
  await expect(app.box("Grammar")).toHaveText("S -> a S | ε");
  await app.paste("S -> b S | e");
  await page.getByRole("region", { name: "Doubts about the reading" }).locator(".fix").click();
  await expect(app.box("Grammar")).toHaveText("S -> b S | ε");
});

test("while the text is broken, Overview has its error and no fix for an older text", async ({
  app,
  page,
}) => {
  await app.open({ grammar: "S -> a S | e" });
  const problems = page.getByRole("list", { name: "Problems" }).getByRole("listitem");
  await expect(problems).toHaveText([/^Warning/]);
  await app.paste("%%\ns : { open");
  await expect(problems).toHaveText([/^ErrorLine 2, column 5/]);
});

test("Help fits a laptop's screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 680 });
  await app.open({ grammar: "S -> a" });
  await app.button("Help").click();
  await expect(page.getByRole("list", { name: "Syntax" })).toContainText("%skip");
  // The page's fonts come after its first result.
  await expect
    .poll(() => page.getByRole("dialog").evaluate((box) => box.scrollHeight - box.clientHeight))
    .toBe(0);
});
