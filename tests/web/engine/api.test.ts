// The parts of the API that the cases do not reach: windows, places, explanations and bad requests.
import { expect, test } from "vitest";
import { ask, engine } from "./engines.ts";

const EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

test("windows give the rows and steps of the whole", () => {
  const table = (window) => ask("table", EXPRESSIONS, { method: "lr1", ...window }).rows;
  expect(table({ from: 5, count: 3 })).toEqual(table({}).slice(5, 8));
  expect(table({ from: 1e15, count: 1e15 })).toEqual([]);
  const steps = (window) => ask("parse", EXPRESSIONS, { method: "slr1", input: "id*id", ...window }).steps;
  expect(steps({ from: 2, count: 4 })).toEqual(steps({}).slice(2, 6));
});

test("ranges count UTF-16 units, and columns count characters", () => {
  const grammar = "// 😀\r\nS → '😀' <gone>";
  const { rules, diagnostics } = ask("read", grammar);
  expect(grammar.slice(rules[0].from, rules[0].to)).toBe("'😀' <gone>");
  expect(diagnostics[0]).toMatchObject({ line: 2, column: 9, from: grammar.indexOf("<") });
  const [error] = ask("parse", grammar, { method: "ll1", input: "\n😀 ¿?" }).errors;
  expect(error).toMatchObject({
    position: 1,
    found: "¿?",
    unknown: true,
    line: 2,
    column: 3,
    from: 4,
    to: 6,
  });
});

test("no fix is offered that would replace more of a LaTeX group than it means to", () => {
  const warning = (grammar) =>
    ask("read", grammar).diagnostics.find(({ message }) => message.includes("<b>"));
  expect(warning(String.raw`S \to \text{<b> x <b>} \\ b \to y`)).not.toHaveProperty("fix");
  expect(warning(String.raw`S \to \text{<b>} x \\ b \to y`).fix.edits).toHaveLength(1);
});

test("marks say how each stretch was read", () => {
  const grammar = "%left +\nS → S + a | ε // sums";
  const { marks } = ask("read", grammar, { marks: true });
  const found = [];
  for (let at = 0; at < marks.length; at += 4)
    found.push(`${grammar.slice(marks[at], marks[at + 1])}:${marks[at + 2]},${marks[at + 3]}`);
  expect(found.join(" ")).toBe("%left:5,-1 +:0,0 S:1,0 →:2,-1 S:1,0 +:0,0 a:0,1 |:2,-1 ε:3,-1 // sums:4,-1");
});

test("a cell gives its items and what precedence decided", () => {
  const grammar = "%left +\n%left *\nE -> E + E | E * E | id";
  expect(ask("cell", grammar, { method: "lalr1", row: 5, symbol: "*" })).toMatchObject({
    actions: ["s4"],
    items: [
      { rule: 2, dot: 1, action: "s4" },
      { rule: 1, dot: 3, action: "r1" },
    ],
    settled: [{ rule: 1, winner: "shift", because: "level" }],
  });
  expect(ask("classify", grammar).verdicts.lalr1).toMatchObject({
    member: false,
    conflicts: 4,
    remaining: 0,
  });
});

test("an LL(1) conflict names the set that puts each rule in the cell", () => {
  const grammar = "S -> i S X | a\nX -> e S | ε";
  expect(ask("conflicts", grammar, { method: "ll1" }).conflicts).toMatchObject([
    { row: 1, symbol: "e", actions: [3, 4] },
  ]);
  expect(ask("cell", grammar, { method: "ll1", row: 1, symbol: "e" }).reasons).toEqual([
    { rule: 3, set: "first" },
    { rule: 4, set: "follow" },
  ]);
  const { steps } = ask("steps", grammar, { method: "ll1", input: "i a e a" });
  expect(steps.filter((step) => step.choices)).toMatchObject([
    { choices: [3, 4], rule: 3, input: ["e", "a", "$"] },
  ]);
});

test("the bottom-up derivation is the rightmost in reverse, with its handles", () => {
  const { forms } = ask("derivation", EXPRESSIONS, { method: "slr1", input: "id * id" });
  expect(
    forms.map(({ symbols, from, to }) => `${symbols.join(" ")} [${symbols.slice(from, to ?? 0).join(" ")}]`),
  ).toEqual(["id * id [id]", "F * id [F]", "T * id [id]", "T * F [T * F]", "T [T]", "E []"]);
});

test("suffixes, LAST and PRECEDE are those worked out by hand", () => {
  const grammar = "S -> A B c\nA -> a | ε\nB -> b | ε";
  expect(ask("suffixes", grammar, { rule: 1 }).rows.map((row) => row.first)).toEqual([
    ["c", "a", "b"],
    ["c", "b"],
    ["c"],
  ]);
  expect(ask("sets", grammar, { from: 2 }).rows).toEqual([
    { nonterminal: "B", nullable: true, first: ["b"], follow: ["c"], last: ["b"], precede: ["a", "$"] },
  ]);
});

test("a grammar's own end marker is not a second one", () => {
  const grammar = "S -> A $\nA -> a A | ε";
  expect(ask("read", grammar).terminals).toEqual(["a"]);
  expect(ask("analyze", grammar)).toMatchObject({
    nullable: ["A"],
    first: { S: ["a", "$"] },
    follow: { A: ["$"] },
  });
  expect(ask("table", grammar, { method: "lalr1" }).states).toBe(5);
});

test("Bison's token 0 matches the end of the input inside any rule", () => {
  const grammar = "%token END 0\n%%\nlines : line | lines line ;\nline : 'a' '\\n' | 'a' END ;";
  expect(ask("parse", grammar, { method: "lalr1", input: "a\na" }).accepted).toBe(true);
  expect(ask("parse", "%token END 0\n%%\ns : x ; x : END x ;", { method: "lalr1", input: "" }).stopped).toBe(
    "loop",
  );
});

test("input nested 100,000 deep and a chain of 50,000 rules need no deep stack", () => {
  const input = `${"(".repeat(100_000)}x${")".repeat(100_000)}`;
  const chain = `${Array.from({ length: 50_000 }, (_, at) => `n${at} -> n${at + 1}`).join("\n")}\nn50000 -> x`;
  for (const method of ["ll1", "lalr1"]) {
    const parse = ask("parse", "S -> ( S ) | x", { method, input, from: 100_000, count: 1 });
    expect(parse.accepted).toBe(true);
    expect(parse.steps[0].stack).toHaveLength(200);
    expect(ask("parse", chain, { method, input: "x" }).accepted).toBe(true);
  }
});

test("a parse with exponentially many steps stops at its budget", () => {
  const grammar = `${Array.from({ length: 40 }, (_, at) => `n${at} -> n${at + 1} n${at + 1}`).join("\n")}\nn40 -> ε`;
  expect(ask("parse", grammar, { method: "ll1", input: "", count: 0, nodes: 0 })).toMatchObject({
    accepted: false,
    stopped: "budget",
  });
});

/** Its LR(0) automaton has a state for nearly every subset of the letters. */
const exponential = (size) =>
  Array.from({ length: size }, (_, i) => {
    const others = Array.from({ length: size }, (_, j) => (i === j ? `stop${i}` : `t${j} n${i}`));
    return `top -> n${i}\nn${i} -> ${others.join(" | ")}`;
  }).join("\n");

test.each([
  ["8 MB", { op: "read", grammar: `S -> a${" ".repeat(8 << 20)}` }],
  ["100,000 rules", { op: "read", grammar: `S -> a${"| a".repeat(100_000)}` }],
  ["16 MB", { op: "parse", grammar: "S -> a", method: "ll1", input: " ".repeat((16 << 20) + 1) }],
  ["LR", { op: "table", grammar: exponential(20), method: "lr0" }],
  ["256", { op: "read", grammar: "S -> a", extra: JSON.parse(`${"[".repeat(300)}${"]".repeat(300)}`) }],
])("past the limit of %s the answer names it, and the engine goes on", (limit, request) => {
  expect(engine.call(request).error).toMatchObject({
    code: "limit",
    message: expect.stringContaining(limit),
  });
  expect(ask("read", "S -> a").start).toBe("S");
});

test.each([
  "",
  "[]",
  '{"op": "read"',
  '{"op": "read", "grammar": 5}',
  '{"op": "read", "grammar": "S -> a", "notation": "klingon"}',
  '{"op": "table", "grammar": "S -> a", "method": "ll1", "from": -1}',
  '{"op": "table", "grammar": "S -> a", "method": "ll1", "count": 1e999}',
  '{"op": "cell", "grammar": "S -> a", "method": "lr0", "row": 3, "symbol": "a"}',
  '{"op": "tree", "grammar": "S -> a", "method": "ll1", "input": "a", "around": 2}',
  '{"op": "parse", "grammar": "S -> a", "method": "ll1"}',
])("%s is a bad request", (text) => {
  expect(JSON.parse(engine.callText(text)).error.code).toBe("bad-request");
});
