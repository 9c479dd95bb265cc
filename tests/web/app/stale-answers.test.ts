// Which edits of a grammar its answers outlast.

import { expect, test } from "vitest";
import {
  rewrittenAs,
  withoutStaleAnswers,
  withReturningAnswers,
} from "../../../web/app/store/staleAnswers.ts";
import type { State } from "../../../web/core/state.ts";
import { stateOf, withFields } from "../../../web/core/state.ts";

const GRAMMAR = "S -> a S | B\nB -> b | c";
const answered = (): State =>
  stateOf({
    grammar: GRAMMAR,
    input: "",
    method: "ll1",
    view: "practice",
    student: "Student 7",
    answers: { sets: { "FIRST(S)": "a" } },
  });
const edit = (before: State, grammar: string) =>
  withReturningAnswers(before, withoutStaleAnswers(before, withFields(before, { grammar })));

test("answers outlast edits at both ends, new rules and other spacing", () => {
  const texts = ["%start S\nS -> a S | B\nB -> b | d", "S->a S|B\n\nB -> b | c\nC -> x\nD -> y | z | w | v"];
  expect(texts.reduce(edit, answered()).exercises.answers).toEqual(answered().exercises.answers);
});

test("a grammar that is erased key by key leaves its answers, which return when it is typed again", () => {
  const beginnings = [...GRAMMAR].map((_, at) => GRAMMAR.slice(0, at + 1));
  const erased = beginnings.toReversed().reduce(edit, answered());
  expect([erased.exercises.answers, erased.exercises.student]).toEqual([undefined, undefined]);
  expect(edit(erased, "E -> E + id | id").exercises.answers).toBeUndefined();
  expect(beginnings.reduce(edit, erased)).toEqual(answered());
});

test("answers hold for the same grammar in another notation, and through its later edits", () => {
  const before = answered();
  const yacc = withoutStaleAnswers(before, rewrittenAs(before, "%%\nS: 'a' S\n| B;\nB: 'b'\n| 'c';"));
  expect(edit(yacc, `${yacc.document.grammar}\n// More`).exercises.answers).toEqual(before.exercises.answers);
});
