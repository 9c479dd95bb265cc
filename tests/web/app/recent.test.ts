// What Recent shows of each piece of work.

import { expect, test } from "vitest";
import { summarise } from "../../../web/app/dialogs/recent/summary.ts";
import type { State } from "../../../web/core/state.ts";
import { type Fields, stateOf } from "../../../web/core/state.ts";

const work = (grammar: string, more?: Partial<Fields>): State =>
  stateOf({
    grammar,
    input: "",
    method: "ll1",
    view: "overview",
    ...more,
  });
const linesOf = (...grammars: string[]) =>
  summarise(grammars.map((text) => work(text))).map(({ lines }) => lines);

test("exercises on one grammar differ by their task, prompt, answers and name", () => {
  const answers = { sets: { "FIRST(S)": "a", "FOLLOW(S)": " " } };
  const lines = ["S -> a"];
  expect(
    summarise([
      work("S -> a"),
      work("S -> a", { exercise: "table", prompt: "Week 3" }),
      work("S -> a", { answers, student: "Student 7" }),
    ]),
  ).toEqual([
    { lines, facts: ["1 line", "LL(1)"] },
    { lines, facts: ["No answers"], task: "Fill in the LL(1) table.", prompt: "Week 3" },
    { lines, facts: ["1 answer", "Student 7"], task: "Fill in FIRST and FOLLOW of each nonterminal." },
  ]);
});

test("grammars that open alike show where they differ", () => {
  expect(linesOf("A\nB\nC\nD\nE", "A\nB\nC\nD\nF", "A\nB\nC\nD", "X\nB\nC\nD")).toEqual([
    ["A", "…", "E"],
    ["A", "…", "F"],
    ["A", "…", "D"],
    ["X", "B", "C"],
  ]);
  expect(linesOf("%left a\n%%\ns: a;", "%right a\n%%\ns: a;")).toEqual([
    ["%left a", "…", "s: a;"],
    ["%right a", "…", "s: a;"],
  ]);
  const long = "S -> one | two | three | four | five | ";
  expect(linesOf(`${long}six`, `${long}ten`)).toEqual([["… ur | five | six"], ["… ur | five | ten"]]);
});

test("a grammar that is its exercise's answer gives way to the student's own", () => {
  const answers = { "write-language": { grammar: "Mine -> a" } };
  const [summary] = summarise([work("Secret -> a", { exercise: "write", fixed: true, answers })]);
  expect(summary?.lines).toEqual(["Mine -> a"]);
});
