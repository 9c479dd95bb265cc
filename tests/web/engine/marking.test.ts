// Right answers as students write them, and the words that wrong ones get.

import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { CLASS_IDS } from "../../../web/core/catalog.ts";
import { ask, engine } from "./engines.ts";
import { forSeeds, randomGrammar, randomOperatorGrammar } from "./random.ts";

const write = (grammar, answer) => ask("mark", grammar, { exercise: "write", answers: { grammar: answer } });
const markOf = (grammar, topic, answers, field) =>
  ask("mark", grammar, { ...topic, answers }).marks.find((mark) => mark.field === field);

test.each([
  ["S -> ( S ) S | ε", "S -> (S)S | #"],
  ["S -> 0 S 1 | 0 1", "X -> 0X1 | 01"],
  ["E -> E + id | id", "Sum -> idRest\nRest -> +idRest | null"],
  ["S -> + + S | - -", "S -> ++S | --"],
  ["S -> a S e | e", "S -> aSe | e"],
  ["S -> ab S | a b", "S -> abS | a b"],
  ["E -> E + E | E * E | ( E ) | n", "E -> E '+' E | E * E | ( E ) | 'n'"],
  ["S -> a S | b", "S = { 'a' } 'b' ;"],
])("for %j, the answer %j passes", (grammar, answer) => {
  expect(write(grammar, answer).passed).toBe(true);
});

test("an answer comes back as it was read, with its diagnostics", () => {
  const { passed, written } = write("S -> a S b | a b", "S -> aSb | aB\nC -> b");
  expect(passed).toBe(false);
  expect(written.rules.map(({ lhs, rhs }) => `${lhs} → ${rhs.join(" ")}`)).toEqual([
    "S → a S b",
    "S → a B",
    "C → b",
  ]);
  expect(written.diagnostics).toContainEqual(
    expect.objectContaining({ line: 2, message: expect.stringContaining("unreachable") }),
  );
});

test("a difference beyond the walk's reach is found, and not called shortest", () => {
  const [given, answer] = [40, 41].map(
    (length) => `S -> S S | a | b | c | ( S ) | [ ${"S , ".repeat(length)}]`,
  );
  const { written, marks } = write(given, answer);
  expect(written.comparison).toMatchObject({ verdict: "different", shortest: false });
  expect(marks[0].message).toContain("A shorter string may");
  expect(write("S -> a S | b", "S -> a S | a b").written.comparison.shortest).toBe(true);
});

test.each([
  "{S'->.S, S->.CC, C->.cC, C->.d}",
  "I0 = { [S' → ·S], [S → ·CC], [C → ·cC], [C → ·d] }.",
  "I₀: [S'->.S] [S->.CC] [C->.cC] [C->.d]",
  "{ S'->.S,\n  S->.CC,\n  C->.cC | .d }",
])("%j is the first LR(0) state", (I0) => {
  expect(markOf("S -> C C\nC -> c C | d", { exercise: "items", method: "lr0" }, { I0 }, "I0").status).toBe(
    "right",
  );
});

test("LR(1) items on one line keep their lookaheads, and a comma can be a terminal", () => {
  const I0 = "{ S'->.S, $, S->.CC, $, C->.cC, c/d, C->.d, c, d }";
  expect(markOf("S -> C C\nC -> c C | d", { exercise: "items", method: "lr1" }, { I0 }, "I0").status).toBe(
    "right",
  );
  const I1 = "L' -> L ·, L -> L · , x";
  expect(markOf("L -> L , x | x", { exercise: "items", method: "lr0" }, { I1 }, "I1").status).toBe("right");
});

const slipsOf = ({ slips }) => slips.map(({ slip }) => slip);

test("a wrong rule number is called that, also under FOLLOW or $", () => {
  const grammar = "S -> A b | c A\nA -> a | ε";
  const ll1 = { exercise: "table", method: "ll1" };
  for (const field of ["M[A, b]", "M[A, $]"])
    expect(slipsOf(markOf(grammar, ll1, { [field]: "3" }, field))).toEqual(["wrong-rule"]);
  const slr1 = { exercise: "table", method: "slr1" };
  const { answers } = ask("solution", grammar, slr1);
  expect(slipsOf(markOf(grammar, slr1, { ...answers, "ACTION[0, $]": "r3" }, "ACTION[0, $]"))).toEqual([
    "wrong-rule",
  ]);
  expect(slipsOf(markOf(grammar, slr1, { ...answers, "ACTION[0, $]": "" }, "ACTION[0, $]"))).toEqual([
    "missing-end",
  ]);
  expect(slipsOf(markOf(grammar, slr1, { ...answers, "ACTION[0, a]": "s1" }, "ACTION[0, a]"))).toEqual([
    "wrong-state",
  ]);
});

test("every wrong answer gets some words", () => {
  let wrong = 0;
  forSeeds(150, (dice) => {
    const method = dice.pick(CLASS_IDS);
    const exercise = dice.pick(["sets", "table", "table", method.includes("lr") ? "items" : "table"]);
    const grammar = method === "precedence" ? randomOperatorGrammar(dice) : randomGrammar(dice);
    const solution = engine.call({ op: "solution", grammar: grammar.text, exercise, method });
    if (!solution.ok) return assert.equal(solution.error.code, "limit");
    const answers = { ...solution.answers };
    const fields = grammar.ask("exercise", { exercise, method, answers }).rows.flatMap((row) => row.fields);
    const texts = Object.values(answers);
    for (let slips = 0; slips < 4 && texts.length > 0; ++slips) {
      const [one, other] = [dice.pick(texts), dice.pick(texts)];
      answers[dice.pick(fields)] = exercise === "items" ? `${one}\n${other.split("\n")[0]}` : one;
    }
    for (const mark of grammar.ask("mark", { exercise, method, answers }).marks) {
      if (mark.status !== "wrong") continue;
      assert.ok(mark.message || mark.slips.length > 0, JSON.stringify(mark));
      ++wrong;
    }
  });
  expect(wrong).toBeGreaterThan(200);
});

test.each([
  ["%left +\n%left *\nE -> E + E | E * E | ( E ) | id", "as-declared"],
  ["E -> E + E | E * E | - E | id", "once-declared"],
  ["S -> a S a | b S b | ε", undefined],
])("Make it LL(1) fails on %j, and says whether layers would help", (grammar, layering) => {
  const reply = ask("transform", grammar, { name: "make-ll1" });
  expect([reply.reached, reply.layering]).toEqual([false, layering]);
});
