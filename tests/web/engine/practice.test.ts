// Marking on the textbook's grammars: how answers may be written, which slips get a name, and the limits.

import { expect, test } from "vitest";
import { ask, engine } from "./engines.ts";

const LL = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";
const LR = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
const ASSIGNMENT = "S -> L = R | R\nL -> * R | id\nR -> L";
const PAIRS = "S -> C C\nC -> c C | d";
const MARKS = "S -> '{' S '}' | ',' S | '.' | '/' | 1 | '->' | ε";
const SETS = { exercise: "sets" };
const table = (method) => ({ exercise: "table", method });
const items = (method) => ({ exercise: "items", method });

/** The mark of the first of the answers. */
function markOf(grammar, topic, answers) {
  const { marks } = ask("mark", grammar, { ...topic, answers });
  return marks.find(({ field }) => field === Object.keys(answers)[0]);
}

test.each([
  [
    LL,
    SETS,
    "FOLLOW(F)",
    ["{+,*,),$}", "$ ) * +", "+*)$", " { '+', \"*\", ), ⊣ } ", "+; *; ); #", "+, +, *, ), EOF,"],
  ],
  [LL, SETS, "FIRST(E')", ["+ ε", "{eps, +}", "+, λ", "+, \\epsilon", "+,e", "+, ''"]],
  [MARKS, SETS, "FOLLOW(S)", ["} $", "{ }, $ }", "{'}',$}"]],
  [MARKS, SETS, "FIRST(S)", ["{ {, ,, ., /, 1, ->, ε }", "{ , . / 1 -> ε", "',' '{' . / 1 -> eps"]],
  [LL, table("ll1"), "M[E', +]", ["2", "r2", "(2)", "E' -> + T E'", "E’→+TE’", "+ T E'"]],
  [LL, table("ll1"), "M[E', $]", ["3", "E' -> ε", "E' ::= epsilon", "ε", "E' ->"]],
  [MARKS, table("ll1"), "M[S, 1]", ["5", "S -> 1"]],
  [LR, table("slr1"), "ACTION[2, *]", ["s7", "S7", "shift 7"]],
  [LR, table("slr1"), "ACTION[2, +]", ["r2", "R 2", "reduce E -> T"]],
  [LR, table("lr0"), "ACTION[2, *]", ["s7/r2", "r2, s7", "s7r2"]],
  [LR, table("slr1"), "ACTION[1, $]", ["acc", "Accept", "r0"]],
  [LR, table("precedence"), "Relation[+, *]", ["<", "<.", "<·", "⋖"]],
  [
    LR,
    items("lr0"),
    "I9",
    ["E' -> E.\nE -> E.+T", "S → E •\r\n\r\n[E → E • + T]", "$accept: E . $; E -> E . + T"],
  ],
  [
    PAIRS,
    items("lr1"),
    "I9",
    ["C -> c.C, c/d\nC -> .cC, c|d\nC -> .d, {c, d}", "C->c.C,c d\nC->.cC,c\nC->.cC,d\nC->.d,[d c]"],
  ],
  [PAIRS, items("lr0"), "I9", ["C -> c.C\nC -> .cC | .d"]],
  [MARKS, items("lr1"), "I9", ["S -> . ·, $", "S -> '.' ., $"]],
])("an answer may be written in many ways: %#, %j, %j", (grammar, topic, field, texts) => {
  for (const text of texts)
    expect(markOf(grammar, topic, { [field]: text }), text).toMatchObject({ status: "right" });
});

test("the solution passes when the terminals look like punctuation", () => {
  for (const grammar of [
    MARKS,
    "S -> 'a,' S | a | ', a' | ' ' S '·' | '|' | ';' | '[' S ']' | \"'\" | e | eps x",
  ]) {
    for (const topic of [SETS, table("ll1"), table("lalr1"), items("lr0"), items("lr1")]) {
      const { answers } = ask("solution", grammar, topic);
      expect(
        ask("mark", grammar, { ...topic, answers }).marks.filter(({ status }) => status !== "right"),
      ).toEqual([]);
    }
  }
});

test.each([
  [LL, SETS, { "FOLLOW(T)": "+ ) $ ε" }, ["epsilon-in-follow"]],
  [LL, SETS, { "FOLLOW(E)": ")" }, ["missing-end"]],
  [LL, SETS, { "FOLLOW(F)": "* $" }, ["stopped-at-nullable"]],
  ["S -> A b\nA -> a | ε", SETS, { "FIRST(S)": "a ε" }, ["needless-epsilon", "stopped-at-nullable"]],
  [LL, SETS, { "FIRST(T')": "*" }, ["missing-epsilon"]],
  [LL, SETS, { "FIRST(E)": "T $" }, ["end-in-first", "nonterminal-in-set"]],
  [LL, SETS, { "FIRST(E)": "id" }, []],
  [LL, table("ll1"), { "M[E', )]": "", "M[E', +]": "2" }, ["forgot-follow"]],
  [ASSIGNMENT, table("lalr1"), { "ACTION[2, =]": "s6/r5", "ACTION[2, $]": "r5" }, ["follow-for-lookaheads"]],
  [ASSIGNMENT, items("lalr1"), { I2: "S -> L . = R, $\nR -> L ., =/$" }, ["follow-for-lookaheads"]],
  [
    PAIRS,
    table("slr1"),
    { "ACTION[5, c]": "r1", "ACTION[5, d]": "r1", "ACTION[5, $]": "r1" },
    ["reduced-everywhere"],
  ],
  [PAIRS, items("lr0"), { I0: "S' -> . S\nS -> . C C" }, ["open-closure"]],
  [PAIRS, items("lr0"), { I7: "C -> d .", I4: "C -> d ." }, ["repeated-state"]],
  ["%left +\nE -> E + E | id", table("precedence"), { "Relation[+, +]": "<>" }, ["ignored-precedence"]],
  [LR, table("precedence"), { "Relation[+, *]": ">", "Relation[*, +]": "<" }, ["reversed-relation"]],
])("a usual slip is named: %#, %j, %j", (grammar, topic, answers, slips) => {
  const mark = markOf(grammar, topic, answers);
  expect(mark.status).not.toBe("right");
  expect(mark.slips.map(({ slip }) => slip)).toEqual(slips);
});

test.each([
  [SETS, { "FIRST(E)": "(, idd" }, "no symbol “idd”"],
  [table("ll1"), { "M[E, id]": "17" }, "from 1 to 6"],
  [table("ll1"), { "M[E, id]": "E -> F" }, "no rule of the grammar"],
  [table("slr1"), { "ACTION[0, id]": "5" }, "Write s4 to shift"],
  [table("precedence"), { "Relation[+, +]": "yes" }, "Write <, = or >"],
  [items("lr0"), { I0: "E -> T" }, "has no dot"],
  [items("lr0"), { I0: "E -> . T, $" }, "LR(0) items have none"],
  [{ exercise: "leftmost" }, { moves: "x" }, "Move 1 is no rule's number"],
  [{ exercise: "write" }, { grammar: "S -> 'a" }, "quote"],
])("what cannot be read is told from what is wrong: %j, %j", (topic, answers, message) => {
  expect(markOf(LR, topic, answers)).toMatchObject({
    status: "unreadable",
    message: expect.stringContaining(message),
  });
});

test("the Dragon Book's LALR(1) table passes with its states 36, 47 and 89", () => {
  const rows = {
    0: ["s36", "s47", "", "1", "2"],
    1: ["", "", "acc"],
    2: ["s36", "s47", "", "", "5"],
    36: ["s36", "s47", "", "", "89"],
    47: ["r3", "r3", "r3"],
    5: ["", "", "r1"],
    89: ["r2", "r2", "r2"],
  };
  const cells = Object.entries(rows).flatMap(([row, texts]) =>
    texts.map((text, at) => [`${at < 3 ? "ACTION" : "GOTO"}[${row}, ${"cd$SC"[at]}]`, text]),
  );
  const answers = { ...Object.fromEntries(cells), states: "0 1 2 36 47 5 89", "FIRST(S)": "c" };
  expect(ask("mark", PAIRS, { ...table("lalr1"), answers })).toMatchObject({
    right: 18,
    total: 18,
    unknown: ["FIRST(S)"],
  });
  const { steps } = ask("hint", PAIRS, { ...table("lalr1"), answers, field: "GOTO[36, C]" });
  expect(steps.map(({ text }) => text.includes("89"))).toEqual([false, false, true]);
});

test("a table that is only begun has its right cells marked right, in the usual numbering or another", () => {
  const cells = Object.entries(ask("solution", LR, table("slr1")).answers);
  const mirrored = (text) => text.replace(/(?<![r\d])\d+/g, (state) => 11 - state);
  for (const rename of [(text) => text, mirrored]) {
    for (const rows of [/\[0,/, /\[[0-3],/, /\[(4|9),/, /, id\]/]) {
      const begun = cells.filter(([field]) => rows.test(field)).map((cell) => cell.map(rename));
      expect(ask("mark", LR, { ...table("slr1"), answers: Object.fromEntries(begun) }).right).toBe(
        begun.length,
      );
    }
  }
});

test("a table with no answers earns nothing", () => {
  expect(ask("mark", LL, table("ll1"))).toMatchObject({ passed: false, right: 0, total: 13 });
  expect(ask("mark", LR, items("lr0"))).toMatchObject({ passed: false, right: 0, total: 12 });
});

test("either tree of an ambiguous sentence is right, and a dead end is found where it began", () => {
  const mark = (exercise, moves) =>
    ask("mark", "E -> E + E | a", { exercise, input: "a + a + a", answers: { moves } });
  for (const moves of ["1 1 2 2 2", "1 2 1 2 2"]) expect(mark("leftmost", moves).passed).toBe(true);
  for (const moves of ["s r2 s s r2 r1 s s r2 r1", "s r2 s s r2 s s r2 r1 r1"])
    expect(mark("shift-reduce", moves).passed).toBe(true);
  expect(mark("rightmost", "1 1 1 2 2").position.deadEnd).toBe(2);
  expect(mark("shift-reduce", "s r2 s s s s r2").position.deadEnd).toBe(4);
  expect(mark("shift-reduce", "s r1").marks[0].message).toContain("not on top of the stack");
});

test("a written grammar gets the shortest sentence that shows it wrong, or the length compared", () => {
  const mark = (goal, grammar) =>
    ask("mark", "S -> S a | b", { exercise: "write", goal, answers: { grammar } });
  expect(mark("no-left-recursion", "S -> b A\nA -> a A | a").marks[0].message).toContain(
    "does not derive “b”",
  );
  expect(mark("language", "S -> b | b a | S S").marks[0].message).toContain("derives “b b”");
  expect(mark("no-left-recursion", "S -> b\nS -> S a")).toMatchObject({
    passed: false,
    written: { meetsGoal: false, place: { line: 2 } },
  });
  for (const [goal, wrong, right] of [
    ["left-factored", "S -> b | b A\nA -> a | a A", "S -> S a | b"],
    ["no-epsilon", "S -> b A\nA -> a A | ε", "S -> S a | b"],
    ["chomsky", "S -> S a | b", "S -> S A | b\nA -> a"],
  ])
    expect([mark(goal, wrong).passed, mark(goal, right).passed]).toEqual([false, true]);
  const nested = ask("mark", LR, { exercise: "write", goal: "ll1", answers: { grammar: LL } });
  expect(nested.marks[0].message).toContain(`up to ${nested.written.comparison.length} tokens`);
});

test("an exercise that cannot be set is refused with the reason", () => {
  const refusal = (grammar, more) => engine.call({ op: "exercise", grammar, ...more }).error;
  const wide = Array.from({ length: 300 }, (_, at) => `N${at} -> t${at} N${at + 1}`).join("\n");
  for (const topic of [table("ll1"), table("lalr1"), items("lr0"), items("lr1"), table("precedence")])
    expect(refusal(wide, topic).code).toBe("limit");
  expect(refusal(LR, { exercise: "leftmost", input: "id +" }).message).toContain("no sentence");
  expect(refusal(LR, { exercise: "leftmost", input: "id ?" }).message).toContain("no sentence");
  expect(refusal(LR, items("ll1")).code).toBe("not-applicable");
  expect(refusal(LR, { ...SETS, answers: { "FIRST(E)": 1 } }).code).toBe("bad-request");
});
