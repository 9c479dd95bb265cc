// Long chains, long rules and deep inputs get an answer or a `limit` error. WebAssembly's stack is small, so
// any recursion on their size would crash.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ask, engine } from "./engines.ts";
import { times } from "./random.ts";

const SIZE = 50_000;
const BRIEF = { count: 1, nodes: 1 };

test("a chain of 50,000 rules has its trees, sentences, reasons and rounds", () => {
  const grammar = `${times(SIZE, (at) => `A${at} -> A${at + 1}`).join("\n")}\nA${SIZE} -> a`;
  const reasons = (question) => ask("why", grammar, question).chains[0].total;
  expect(ask("parse", grammar, { method: "earley", input: "a", ...BRIEF }).tree.total).toBe(SIZE + 2);
  expect(ask("parse", grammar, { method: "precedence", input: "a" }).accepted).toBe(true);
  expect(ask("sentences", grammar)).toMatchObject({ inputs: ["a"], complete: true });
  expect(ask("compare", grammar, { other: "S -> a" }).verdict).toBe("equal");
  expect(reasons({ fact: "first", nonterminal: "A0", terminal: "a" })).toBe(SIZE + 1);
  expect(reasons({ fact: "follow", nonterminal: `A${SIZE}`, terminal: "$" })).toBe(SIZE + 1);
  expect(reasons({ fact: "lookahead", method: "lalr1", state: 0, rule: SIZE, dot: 0, terminal: "$" })).toBe(
    SIZE + 1,
  );
  expect(ask("rounds", grammar, { set: "first", ...BRIEF }).rounds).toBe(SIZE + 1);
});

test("a rule of 200,000 nullable symbols has its rounds and reasons", () => {
  const grammar = `S -> ${"A ".repeat(4 * SIZE)}\nA -> B | a\nB -> ε`;
  expect(ask("rounds", grammar, { set: "nullable" }).rounds).toBe(3);
  expect(engine.call({ op: "rounds", grammar, set: "follow" }).error.code).toBe("limit");
  const [{ state }] = ask("states", grammar, { method: "lr0", symbol: "a" }).states;
  expect(ask("why", grammar, { fact: "cell", method: "lalr1", row: state, symbol: "a" }).holds).toBe(true);
});

test("many rules that end together do not stall the list of sentences", () => {
  const grammar = `S -> ${"S a S | ".repeat(SIZE / 2)} a`;
  expect(ask("sentences", grammar, { count: 2 }).inputs).toEqual(["a", "a a a"]);
});

test("a shortest sentence that is too long is not written out", () => {
  const grammar = `${times(40, (at) => `A${at} -> A${at + 1} A${at + 1}`).join("\n")}\nA40 -> a`;
  expect(ask("sentences", grammar)).toMatchObject({ inputs: [], complete: false, stopped: "budget" });
  expect(ask("compare", grammar, { other: "S -> S" })).toMatchObject({
    verdict: "same-up-to",
    length: 100_000,
  });
});

test.each([
  ["earley", `${"( ".repeat(2 * SIZE)}id${" )".repeat(2 * SIZE)}`],
  ["earley", `${"id ^ ".repeat(2 * SIZE)}id`],
  ["precedence", `${"id ^ ( ".repeat(2 * SIZE)}id${" )".repeat(2 * SIZE)}`],
])("%s parses an input that is 100,000 deep", (method, input) => {
  expect(ask("parse", "E -> F ^ E | F\nF -> ( E ) | id", { method, input, ...BRIEF }).accepted).toBe(true);
});

const corpus = process.env.SENTENTIAL_CORPUS;

test.skipIf(!corpus)("PostgreSQL's sentences are sentences, and a settled cell has its reasons", () => {
  const grammar = readFileSync(`${corpus}/postgres16.y`, "utf8");
  const { inputs } = ask("sentences", grammar, { count: 50 });
  expect(ask("recognize", grammar, { inputs }).results.filter(({ accepted }) => accepted)).toHaveLength(50);
  const [{ state, settled }] = ask("states", grammar, {
    method: "lalr1",
    symbol: "a_expr",
    count: 200,
    items: 0,
  }).states.filter(({ settled }) => settled.length > 0);
  expect(
    ask("why", grammar, { fact: "cell", method: "lalr1", row: state, symbol: settled[0] }).chains,
  ).toHaveLength(2);
});

test("merged gives no LR(1) states for 2,000 levels of precedence, and does not run out of memory", () => {
  const levels = Array.from({ length: 2000 }, (_, at) => `E${at} -> E${at} o${at} E${at + 1} | E${at + 1}`);
  expect(ask("merged", `${levels.join("\n")}\nE2000 -> ( E0 ) | id`, { state: 1 }).total).toBeNull();
});
