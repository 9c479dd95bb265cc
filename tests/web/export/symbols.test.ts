// Whatever a symbol is called, the program that takes the export shows that name, as text.
import { expect, test } from "vitest";
import { csvRows, drawnByDot, markdownTables, svgTexts, typeset } from "./consumers.ts";
import { exported, parse } from "./exported.ts";

const NAMES =
  String.raw`a$b $x$ & _ " | < > \ % # { } ~ ^ [ ] , ; -- ${"`"} it's *a* _a_ ~~a~~ \| \\ \N \par }{ ]] &lt;
  <b> <!-- [a](b) ^^41 =1+1 +a -a @a aε ⋖ ⋗ λ é ß`.split(/\s+/);
const quoted = (name) => `"${name.replace(/[\\"]/g, "\\$&")}"`;
const yacc = (rules) => `%%\n${rules} ;`;

const CHOICE = yacc(`s_1 : ${NAMES.map(quoted).join(" | ")}`);
const ROW = yacc(`s_1 : ${NAMES.map(quoted).join(" ")}`);
const TREE = parse("tree", "lalr1", NAMES.join(" "));
const setOf = (name) => (["{", "}", ",", "}{"].includes(name) ? `{ '${name}' }` : `{ ${name} }`);
const RULES = NAMES.map((name, at) => [String(at + 1), `s_1 → ${name}`, setOf(name), setOf(name)]);
const LL1 = { kind: "table", method: "ll1" };

const words = (text) => text.trim().split(/\s+/);

test("a CSV parser reads each name, and no field begins like a formula", async () => {
  const rules = csvRows(await exported(CHOICE, { kind: "rule-sets" }, "csv"));
  expect(rules.slice(1)).toEqual(RULES);
  const [head] = csvRows(await exported(CHOICE, LL1, "csv"));
  const guarded = { "=1+1": "'=1+1", "+a": "'+a", "-a": "'-a", "--": "'--", "@a": "'@a" };
  expect(head).toEqual(["", ...NAMES.map((name) => guarded[name] ?? name), "$"]);
});

test("GitHub's Markdown parser finds each name in its cell, and no markup but the nonterminals' italics", async () => {
  const { tables, markup } = markdownTables(await exported(CHOICE, { kind: "rule-sets" }, "markdown"));
  expect(tables[0].slice(1)).toEqual(RULES);
  expect(markup).toEqual(["em"]);
  expect(markdownTables(await exported(CHOICE, LL1, "markdown")).tables[0][0]).toEqual(["", ...NAMES, "$"]);
});

test("pdflatex sets each name in a table", async () => {
  const { text, log } = typeset(await exported(CHOICE, { kind: "rule-sets" }, "latex"));
  const rows = text.split("\n").filter((line) => line.includes("→"));
  const tight = (line) => line.replace(/\s/g, "");
  expect(rows.map(tight)).toEqual(RULES.map((row) => tight(row.join(""))));
  expect(log).not.toContain("Overfull");
});

test("pdflatex sets each name in a forest", async () => {
  const { text } = typeset(await exported(ROW, TREE, "forest"));
  expect(words(text).join("")).toBe(["s_1", ...NAMES].join(""));
});

test("a character that pdflatex has no font for is spelt as its code point", async () => {
  const { text } = typeset(await exported("S -> 中 | 😀", { kind: "sets" }, "latex"));
  expect(text).toMatch(/⟨U\+4E2D⟩, ⟨U\+1F600⟩/);
});

test("dot draws each name in a tree and in an automaton", async () => {
  const tree = drawnByDot(await exported(ROW, TREE, "dot"));
  expect(tree.nodes).toEqual(["s_1", ...NAMES].map((name) => [name]));
  const { nodes, edges } = drawnByDot(await exported(CHOICE, { kind: "automaton", method: "lr0" }, "dot"));
  expect(edges.map(([, , symbol]) => symbol).sort()).toEqual(["s_1", ...NAMES].sort());
  expect(nodes[0].slice(2)).toEqual(NAMES.map((name) => `s_1 → • ${name}`));
});

test("dot takes a token that is longer than its buffer", async () => {
  const text = "x".repeat(20_000);
  const dot = await exported("S -> id", parse("tree", "ll1", text), "dot");
  expect(drawnByDot(dot).nodes).toEqual([["S"], ["id", text]]);
});

test("an XML parser finds each name in an SVG tree and automaton", async () => {
  expect(svgTexts(await exported(ROW, TREE, "svg"))).toEqual(["s_1", ...NAMES]);
  const texts = svgTexts(await exported(CHOICE, { kind: "automaton", method: "lr0" }, "svg"));
  expect(texts).toEqual(expect.arrayContaining(NAMES.flatMap((name) => [name, `s_1 → ${name} •`])));
});

test("control characters are spelt out", async () => {
  const grammar = yacc(String.raw`s : '\n' | '\033'`);
  const [head] = csvRows(await exported(grammar, LL1, "csv"));
  expect(head.join("")).toMatch(/^[ -~]+$/);
  const tree = await exported("S -> a", parse("tree", "ll1", "\u0001\uffff a", { recovery: "panic" }), "svg");
  expect(svgTexts(tree).join("")).toContain("\\u0001");
});
