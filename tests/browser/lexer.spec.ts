// Real text: a flex file beside the grammar, several files at once, and a source file as the input.
import type { Page } from "@playwright/test";
import { expect, test } from "./playground.ts";

const GRAMMAR = "%token LET NAME NUM\n%%\nprog: %empty | prog LET NAME '=' NUM ';' ;\n";
const LEXER = "%%\nlet return LET;\n[a-z]+ return NAME;\n[0-9]+ return NUM;\n[ \\n] ;\n. return *yytext;\n";

async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

test("a grammar, its flex file and a source file are dropped together and parsed", async ({ app, page }) => {
  await app.open({ grammar: "S -> a" });
  await expect(app.box("Grammar")).toBeVisible();
  await expect(app.button("Add a lexer")).toHaveCount(0);
  await drop(page, { "source.txt": "let a = 1;\nlet b = 2;\n", "scan.l": LEXER, "parse.y": GRAMMAR });
  await expect(app.outcome().first()).toHaveText("Accepted");
  await expect.poll(() => app.linkState().get("lexer")).toBe(LEXER);
  await page.reload();
  await expect(app.outcome()).toHaveText("Accepted");
  await drop(page, { "a.y": GRAMMAR, "b.y": GRAMMAR });
  await expect(page.getByRole("alert")).toContainText("a.y and b.y would both be the grammar");
});

test("ANTLR's parser and lexer grammars are joined, and open under Earley", async ({ app, page }) => {
  await app.open({ grammar: "S -> a" });
  await expect(app.box("Grammar")).toBeVisible();
  await drop(page, {
    "L.g4": "lexer grammar L;\nID: [a-z]+;\nSEMI: ';';",
    "P.g4": "parser grammar P;\ns: ID (';' ID)* ';' EOF;",
    "list.x": "a;b;",
  });
  await expect(app.outcome().first()).toHaveText("Accepted");
  await expect.poll(() => app.linkState().get("method")).toBe("earley");
});

test("the lexer is written in its dialog, warns in place, and can be removed", async ({ app, page }) => {
  await app.open({ grammar: GRAMMAR, input: "let a = 1;", view: "parse" });
  await expect(app.outcome()).toHaveText("Rejected");
  await app.button("Add a lexer").click();
  await app.field("Lexer").fill(`${LEXER}x return lookup();`);
  await expect(app.items("Warnings")).toHaveText([/Line 7: The token that “lookup\(\)” gives is not known/]);
  await app.button("Line 7").click();
  await expect(app.field("Lexer")).toBeFocused();
  await app.expectNoViolations();
  await app.button("Close").click();
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(page.getByText("with 1 warning")).toBeVisible();
  await app.button("Edit lexer").click();
  await app.button("Remove the lexer").click();
  await expect(app.outcome().first()).toHaveText("Rejected");
});

test("a click in a long source file selects the token's leaf", async ({ app, page }) => {
  const input = `let first = 1;\n${"let a = 2;\n".repeat(200)}`;
  await app.open({ grammar: GRAMMAR, lexer: LEXER, input, view: "parse" });
  await expect(app.outcome()).toHaveText("Accepted");
  await app.box("Input").press("ControlOrMeta+Home");
  await app
    .box("Input")
    .locator(".cm-line")
    .first()
    .click({ position: { x: 65, y: 8 } });
  await expect(page.getByRole("treeitem", { selected: true })).toHaveAccessibleName(/NAME, first/);
});

test("an error is marked in its line, and the nearest sentence is written as text", async ({ app }) => {
  const input = `${"let a = 2;\n".repeat(8)}let b = ;\n`;
  await app.open({ grammar: GRAMMAR, lexer: LEXER, input, view: "parse", recovery: "global" });
  await expect(app.box("Input").locator(".input-error")).toHaveAttribute(
    "title",
    /Found ;, but expected: +NUM/,
  );
  await app.button("Use as the input").click();
  await expect(app.outcome().first()).toHaveText("Accepted");
});

test("sentences are real text where there is a lexer", async ({ app }) => {
  await app.open({ grammar: GRAMMAR, lexer: LEXER });
  await app.button("let a = 1 ;").click();
  await expect(app.outcome().first()).toHaveText("Accepted");
});

test("Code says that its parser does not use the flex file", async ({ app, page }) => {
  await app.open({ grammar: "%token NUM\n%%\ns: NUM;", lexer: "%%\n[0-9]+ return NUM;\n", view: "code" });
  await expect(page.getByText("This parser does not use the flex file.")).toBeVisible();
});
