// What is very large is drawn and exported, or refused by a limit that is named, and the next edit works.
import { expect, type Playground, test } from "./playground.ts";

const times = (length: number, each: (at: number) => string) => Array.from({ length }, (_, at) => each(at));
const chain = (length: number) =>
  `${times(length, (at) => `A${at} -> A${at + 1}`).join("\n")}\nA${length} -> a`;

async function openAs({ page }: Playground, kind: "grammar" | "input", text: string) {
  const chooser = page.locator(`${kind === "grammar" ? "header" : "main"} input[type=file]`);
  await chooser.setInputFiles({ name: "large.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
}

async function expectExport({ page }: Playground, card: string, format: string, outcome: string) {
  await page.getByRole("button", { name: `Export: ${card}`, exact: true }).click();
  await page.getByRole("menuitem", { name: `Download ${format}` }).click();
  await expect(page.getByText(outcome).first()).toBeAttached();
  await page.keyboard.press("Escape");
}

async function expectNextEditToWork(app: Playground) {
  await app.paste("S -> a | a b | a c");
  await expect(app.verdict("LL(1)")).toContainText("1 conflict");
  await expect(app.page.getByRole("alert")).toHaveCount(0);
}

test("a chain of 50,000 rules is drawn in every view", async ({ app, page }) => {
  await app.open({ grammar: "S -> a" });
  await openAs(app, "grammar", chain(50_000));
  await expect(app.verdict("LALR(1)")).toContainText("50,003 states");
  await app.button(/^\+49,9\d\d more$/).click();
  await expect(app.button(/^\+48,9\d\d more$/)).toBeVisible();
  await app.tab("Sets").click();
  await expect(app.row("Sets of each nonterminal", 0)).toContainText("{ a }");
  await app.tab("Table").click();
  await expect(app.grid()).toContainText("s50002");
  await expectExport(app, "LALR(1) table", "CSV", "the limit is 20,000,000 cells");
  await app.tab("Automaton").click();
  await expect(page.getByText("and 50,001 more items")).toBeVisible();
  await app.tab("Parse").click();
  await app.box("Input").fill("a");
  await expect(page.getByText("500 of 50,002 nodes")).toBeVisible();
  await expectExport(app, "Parse tree", "DOT", "Downloading tree.dot");
  await app.tab("Transform").click();
  await expect(page.getByRole("tabpanel")).toContainText("already");
  await app.tab("Code").click();
  await expect(page.getByRole("alert")).toContainText("8 MB of generated code");
  await app.tab("Overview").click();
  await expectNextEditToWork(app);
});

test("an input that is 100,000 deep is parsed and drawn by each family of methods", async ({ app, page }) => {
  await app.open({ grammar: "E -> ( E ) | a", view: "parse" });
  await openAs(app, "input", `${"(\n".repeat(100_000)}a${"\n)".repeat(100_000)}`);
  for (const [family, method, panel] of [
    ["Bottom-up", "LALR(1)", "LALR(1) table"],
    ["Top-down", "LL(1)", "LL(1) table"],
    ["General", "Earley", "Chart"],
  ]) {
    await app.chooseMethod(family, method);
    await expect(page.getByRole("heading", { name: panel })).toBeVisible();
    await expect(page.getByText("500 of 300,002 nodes")).toBeVisible();
    await expect(app.outcome()).toHaveText("Accepted");
  }
  await expectExport(app, "Parse tree", "SVG", "the limit is 10,000 nodes");
});

test("a grammar past a limit is refused by name", async ({ app, page }) => {
  await app.open({ grammar: "S -> a" });
  for (const [text, limit] of [
    [`S -> a${"\n| a".repeat(100_000)}`, "100,000 rules"],
    [`%notation ebnf\nS = ${"(".repeat(300)} a ${")".repeat(300)} ;`, "256"],
    [`S -> a\n${`// ${"x".repeat(1020)}\n`.repeat(8200)}`, "8 MB"],
  ]) {
    await app.paste(text);
    await expect(page.getByRole("alert")).toContainText(limit);
    await expectNextEditToWork(app);
  }
});

test("an input past its limit is refused by name", async ({ app, page }) => {
  await app.open({ grammar: "S -> a", input: "a", view: "parse" });
  await openAs(app, "input", "a\n".repeat(8 * 1024 * 1024 + 1));
  await expect(page.getByRole("alert")).toContainText("16 MB");
  await expect(app.outcome()).toHaveText("Accepted");
});

test("too many LR states are refused by name", async ({ app, page }) => {
  // There is a state for each set of the terminals that have not been read yet.
  const size = 20;
  const others = (at: number) => times(size, (other) => (other === at ? `b${at}` : `a${other} X${at}`));
  const grammar = [
    `S -> ${times(size, (at) => `X${at}`).join(" | ")}`,
    ...times(size, (at) => `X${at} -> ${others(at).join(" | ")}`),
  ];
  await app.open({ grammar: grammar.join("\n"), method: "lr0", view: "table" });
  await expect(page.getByRole("alert")).toContainText(/Too large.*limit of/);
  await expectNextEditToWork(app);
});
