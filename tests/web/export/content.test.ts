// Exports say what a textbook says, and are whole or else refused.
import { expect, test } from "vitest";
import { paged } from "../../../web/export/source.ts";
import { csvRows, dotSize, drawnByDot, markdownTables, svgTexts, typeset } from "./consumers.ts";
import { exported, parse } from "./exported.ts";

const SUM = "E -> E + E | id";
const LIST = "S -> a S | ε";
const rows = async (grammar, subject) => csvRows(await exported(grammar, subject, "csv"));
const numbers = (length) => Array.from({ length }, (_, at) => at);

test("an LR table has its conflicts, and in Markdown the rules that it cites", async () => {
  const { tables, markup } = markdownTables(
    await exported(SUM, { kind: "table", method: "slr1" }, "markdown"),
  );
  expect(tables).toEqual([
    [
      ["State", "+", "id", "$", "E"],
      ["0", "", "s2", "", "1"],
      ["1", "s3", "", "acc", ""],
      ["2", "r2", "", "r2", ""],
      ["3", "", "s2", "", "4"],
      ["4", "s3 / r1", "", "r1", ""],
    ],
    [
      ["No.", "Rule"],
      ["1", "E → E + E"],
      ["2", "E → id"],
    ],
  ]);
  expect(markup).toEqual(["em", "strong"]);
});

test("an LL table writes out its rules, synch entries and routines", async () => {
  expect(await rows("S -> a S | b", { kind: "table", method: "ll1", synch: true })).toEqual([
    ["", "a", "b", "$"],
    ["S", "S → a S", "S → b", "synch"],
  ]);
  const grammar = 'S -> a S | b\n%recover S $ insert b "b is missing"';
  expect((await rows(grammar, { kind: "table", method: "ll1" }))[1].at(-1)).toBe("insert b");
  expect(await rows("S -> a a | a b", { kind: "table", method: "llk" })).toEqual([
    ["", "a a", "a b"],
    ["S", "S → a a", "S → a b"],
  ]);
});

test("operator precedence has its relations, sets and functions", async () => {
  const grammar = "E -> E o id | id";
  expect(await rows(grammar, { kind: "table", method: "precedence" })).toEqual([
    ["", "o", "id", "$"],
    ["o", "", "≐", ""],
    ["id", "⋗", "", "⋗"],
    ["$", "⋖", "⋖", ""],
  ]);
  expect((await rows(grammar, { kind: "edge-sets" }))[1]).toEqual(["E", "{ o, id }", "{ id }"]);
  const [, [, fO, fId], [, gO, gId]] = await rows(grammar, { kind: "functions" });
  expect(fO).toBe(gId);
  expect(Number(fId)).toBeGreaterThan(Number(gO));
});

test("sets show ε", async () => {
  expect((await rows(LIST, { kind: "sets" }))[1]).toEqual([
    "S",
    "yes",
    "{ a, ε }",
    "{ $ }",
    "{ a }",
    "{ a, $ }",
  ]);
  expect((await rows(LIST, { kind: "sets-k", k: 2 }))[1][1]).toMatch(/^\{ (?=.*a a)(?=.*ε)/);
});

test("a trace has its states, and a chart its items", async () => {
  expect((await rows(SUM, parse("trace", "lalr1", "id"))).slice(1)).toEqual([
    ["1", "$ 0", "id $", "shift 2", ""],
    ["2", "$ 0 id 2", "$", "reduce E → id", "id"],
    ["3", "$ 0 E 1", "$", "accept", ""],
  ]);
  const chart = await rows("S -> a", { kind: "chart", input: "a" });
  expect(chart.map((row) => row.slice(1, 4))).toContainEqual(["1", "S → a •", "0"]);
});

test("each format marks the handle, which stops short of an end marker", async () => {
  const subject = parse("trace", "lalr1", "a b");
  const grammar = "P -> S $ | c\nS -> a b";
  expect((await rows(grammar, subject)).map((row) => row[4]).filter(Boolean)).toEqual(["Handle", "a b", "S"]);
  expect(await exported(grammar, subject, "markdown")).toMatch(/\| \\\$ 0 \*\*a \d b \d\*\* \|/);
  const latex = await exported(grammar, subject, "latex");
  expect(latex).toMatch(/\$_\{0\}\$ \\underline\{\\texttt\{a\}\S+ \\texttt\{b\}\S+\} &/);
  expect(typeset(latex).text).toContain("accept");
  expect((await rows(LIST, parse("trace", "lalr1", "")))[1][4]).toBe("ε");
  expect(await exported("S -> a a | a b", parse("trace", "llk", "a b"), "markdown")).toContain("**a b** \\$");
});

test("a precedence trace has the relation of each step", async () => {
  const [grammar, subject] = ["E -> ( E ) | id", parse("trace", "precedence", "( id )")];
  const relations = ["Relation", "⋖", "⋖", "⋗", "≐", "⋗", ""];
  expect((await rows(grammar, subject)).map((row) => row[5])).toEqual(relations);
  const text = await exported(grammar, subject, "markdown");
  expect(markdownTables(text).tables[0].map((row) => row[2])).toEqual(relations);
  expect(text).toContain("⋖ **( ≐ _E_ )**");
});

test("a trace marks each error and each step of recovery, and a chart where trees part", async () => {
  const steps = await rows("S -> a b", parse("trace", "ll1", "b b a b", { recovery: "panic" }));
  expect(steps.slice(1, 3).map((row) => row[3])).toEqual(["skip b (error 1, recovery)", "skip b (recovery)"]);
  const chart = await rows(SUM, { kind: "chart", input: "id + id + id" });
  expect(chart.filter((row) => row[4].endsWith("(2 ways)"))).toHaveLength(1);
});

test("commas and braces are quoted in a set", async () => {
  expect((await rows("S -> A | { A } | A , S\nA -> a", { kind: "sets" }))[2][3]).toBe("{ '}', ',', $ }");
});

test("a long trace has every step, and says where its rows end", async () => {
  const text = await exported(LIST, parse("trace", "ll1", "a ".repeat(300)), "markdown");
  const steps = markdownTables(text).tables[0].slice(1);
  expect(steps.map(([step]) => step - 1)).toEqual(numbers(602));
  expect(text).toContain("the next 40 tokens");
});

test("a window that is too large for one reply is asked for in parts", async () => {
  const window = async ({ from, count }) => {
    if (count > 20) throw new Error("Too large", { cause: { code: "limit" } });
    return numbers(500).slice(from, from + count);
  };
  const items = [];
  for await (const item of paged(500, window)) items.push(item);
  expect(items).toEqual(numbers(500));
});

test("in LaTeX, a table larger than the paper keeps every entry within the margins", async () => {
  const grammar = `S -> ${numbers(60)
    .map((at) => `word_${at}`)
    .join(" | ")}`;
  const table = typeset(await exported(grammar, { kind: "table", method: "slr1" }, "latex"));
  const entries = (pattern) =>
    [...table.text.matchAll(pattern)].map(([, n]) => Number(n)).sort((a, b) => a - b);
  expect(entries(/\bs(\d+)/g)).toEqual(numbers(62).slice(2));
  expect(entries(/\br(\d+)/g)).toEqual(numbers(61).slice(1));
  const sets = typeset(await exported(grammar, { kind: "sets" }, "latex"));
  expect(sets.text.match(/word_\d+/g)).toHaveLength(120);
  expect(table.log + sets.log).not.toMatch(/Overfull/);
});

test("a LaTeX fragment needs only the packages that it names", async () => {
  const table = await exported(SUM, { kind: "table", method: "precedence" }, "latex", "fragment");
  const [, packages] = /^% Needs (.*)/.exec(table);
  const { text } = typeset(`\\documentclass{article}${packages}\\begin{document}\n${table}\\end{document}`);
  expect(text).toMatch(/⋖\s*\/\s*⋗/);
});

test("a tree keeps its shape, its ε and the text of its tokens", async () => {
  expect(drawnByDot(await exported("S -> id S | ε", parse("tree", "ll1", "x"), "dot"))).toEqual({
    nodes: [["S"], ["id", "x"], ["S"], ["ε"]],
    edges: [
      [0, 1],
      [0, 2],
      [2, 3],
    ],
  });
});

test("a parser that stops early leaves several trees", async () => {
  const subject = parse("tree", "lalr1", "id +");
  expect(svgTexts(await exported(SUM, subject, "svg"))).toEqual(["E", "id", "+"]);
  const { text } = typeset(await exported(SUM, subject, "forest"));
  expect(
    text
      .trim()
      .split(/\n+/)
      .map((line) => line.replace(/\s/g, "")),
  ).toEqual(["E+", "id"]);
});

test("a tree 100,000 deep is whole as DOT, and refused by the formats that cannot hold it", async () => {
  const subject = parse("tree", "lalr1", "a ".repeat(100_000));
  expect(dotSize(await exported(LIST, subject, "dot"))).toEqual([200_002, 200_001]);
  await expect(exported(LIST, subject, "svg")).rejects.toThrow("the limit is 10,000 nodes");
  await expect(exported(LIST, subject, "forest")).rejects.toThrow("the limit is 500 nodes");
  await expect(exported(LIST, parse("tree", "lalr1", "a ".repeat(120)), "forest")).rejects.toThrow("levels");
  expect(svgTexts(await exported(LIST, parse("tree", "lalr1", "a ".repeat(4900)), "svg"))).toHaveLength(9802);
});

test("an automaton has every state, item and lookahead", async () => {
  const names = numbers(250).map((at) => `t${at}`);
  const grammar = `S -> S A | A\nA -> ${names.join(" | ")}`;
  const subject = { kind: "automaton", method: "lalr1" };
  const dot = await exported(grammar, subject, "dot");
  expect(dotSize(dot)).toEqual([254, 503]);
  const start = /^ {2}0 \[label="([^"]*)"/m.exec(dot)[1];
  expect(start.match(/→/g)).toHaveLength(253);
  expect(start.match(/t249\b/g)).toHaveLength(253);
  await expect(exported(grammar, subject, "svg")).rejects.toThrow("the limit is 150 states");
});
