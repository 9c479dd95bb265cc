// A grammar whose author wrote S' → S. The bottom-up methods have to treat it like the grammar below that
// rule, and the others like any grammar, with the rules counted from 0.

import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { FORMAT_IDS, LR_CLASS_IDS, RECOVERY_IDS } from "../../../web/core/catalog.ts";
import { ask, engine } from "./engines.ts";
import { forSeeds, load, randomInputs, randomRules, textOf } from "./random.ts";

const BELOW = "S -> a S | b";

test.each([
  ["S' -> S", "S'"],
  ["S’ → S $", "S'"],
  ["0. Z -> S", "Z"],
  ["(0) Goal -> S ⊣", "Goal"],
  ["r0: Z -> S", "Z"],
  ["%augmented yes\nStart -> S", "Start"],
])("%j is rule 0", (head, lhs) => {
  const read = ask("read", `${head}\n${BELOW}`);
  expect(read).toMatchObject({
    startRule: { lhs },
    augmentedStart: lhs,
    start: "S",
    nonterminals: [lhs, "S"],
  });
  expect(read.rules.map(({ rhs }) => rhs.join(" "))).toEqual(["a S", "b"]);
});

test.each([
  "Z -> S (0)\nS -> a S (1)\nS -> b (2)",
  `%start S'\n${BELOW}\nS' -> S`,
  "<s'> ::= <s>\n<s> ::= a <s> | b",
])("%j has the five states of the textbook's table", (grammar) => {
  expect(ask("table", grammar, { method: "slr1" }).states).toBe(5);
});

test.each([
  `Start -> S\n${BELOW}`,
  `1. Z -> S\n${BELOW}`,
  `S' -> S | c\n${BELOW}`,
  `S' -> S c\n${BELOW}`,
  "S' -> S\nS -> a S' | b",
  "S' -> S",
  `%augmented no\nS' -> S\n${BELOW}`,
])("%j is augmented as usual", (grammar) => {
  expect(ask("read", grammar).startRule).toBeUndefined();
});

test.each(FORMAT_IDS)("a note offers the other reading, and %s keeps either", (format) => {
  const written = (grammar) => ask("write", grammar, { format }).text;
  const text = written(`S' -> S\n${BELOW}`);
  const [note, ...others] = ask("read", text).diagnostics;
  expect([note.severity, others]).toEqual(["note", []]);
  const [{ from, insert }] = note.fix.edits;
  const other = text.slice(0, from) + insert + text.slice(from);
  for (const each of [other, written(other)]) {
    expect(ask("read", each)).toMatchObject({ start: "S'", diagnostics: [] });
  }
  expect(ask("read", written(`0. Z -> S\n${BELOW}`)).startRule.lhs).toBe("Z");
});

test("%augmented yes on a grammar that is not gets a warning", () => {
  expect(ask("read", `%augmented yes\n${BELOW}`).diagnostics).toMatchObject([
    { severity: "warning", line: 1 },
  ]);
});

test("the action of rule 0 runs when an LR parser accepts", () => {
  const grammar = "S' -> S { $$ = $1 * 2; }\nS -> num { $$ = $1 + 1; }";
  for (const method of ["lalr1", "ll1", "earley"])
    expect(ask("parse", grammar, { method, input: "4" }).value).toBe("10");
});

test("a transformation keeps rule 0", () => {
  const { grammar } = ask("transform", "0. Z -> S\nS -> S a | b", { name: "remove-left-recursion" });
  expect(ask("read", grammar)).toMatchObject({ startRule: { lhs: "Z" }, start: "S" });
});

const plainRules = (dice) =>
  textOf(randomRules(dice).map((sides) => sides.map((rhs) => rhs.filter((symbol) => symbol !== "%end"))));

test("the LR methods give what they give without that rule", () => {
  forSeeds(60, (dice) => {
    const plain = load(plainRules(dice));
    const augmented = load(`A' -> A${dice.oneIn(2) ? " $" : ""}\n${plain.text}`);
    const method = dice.pick(LR_CLASS_IDS);
    const same = (op, takes, part = (reply) => reply) =>
      assert.deepEqual(
        part(augmented.ask(op, { method, ...takes })),
        part(plain.ask(op, { method, ...takes })),
      );
    same("table");
    same("states");
    same("conflicts");
    same("exercise", { exercise: "table" });
    same("solution", { exercise: "table" });
    for (const { row, symbol } of plain.ask("conflicts", { method, count: 2 }).conflicts)
      same("conflict", { row, symbol });
    for (const tokens of randomInputs(dice, plain, 4)) {
      const input = tokens.join(" ");
      same("parse", { input });
      if (plain.ask("recognize", { inputs: [input] }).results[0].accepted)
        same("solution", { exercise: "shift-reduce", input });
    }
    for (const exercise of ["items", "sets"]) {
      const { answers } = augmented.ask("solution", { exercise, method });
      assert.ok(augmented.ask("mark", { exercise, method, answers }).passed);
    }
  });
});

/** The reply with each rule's number one less. */
function countedFromZero(value, key) {
  if (Array.isArray(value)) return value.map((each) => countedFromZero(each, key));
  if (typeof value === "number")
    return ["rule", "cells", "choices", "actions"].includes(key) ? value - 1 : value;
  if (typeof value !== "object" || value === null) return value;
  const within = (name) => (key === "cells" ? key : name === "cells" && key === "conflicts" ? "" : name);
  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [name, countedFromZero(each, within(name))]),
  );
}

test("the other methods give what they give for an ordinary first rule", () => {
  forSeeds(60, (dice) => {
    const text = `A' -> A${dice.oneIn(2) ? " $" : ""}\n${plainRules(dice)}`;
    const [augmented, ordinary] = [load(text), load(`%augmented no\n${text}`)];
    const same = (op, takes) =>
      assert.deepEqual(augmented.ask(op, takes), countedFromZero(ordinary.ask(op, takes)));
    for (const op of ["sets", "rule-sets", "procedures", "sentences"]) same(op, {});
    for (const method of ["ll1", "llk"]) same("table", { method });
    for (const tokens of randomInputs(dice, ordinary, 4)) {
      const input = tokens.join(" ");
      for (const method of ["descent", "earley"]) same("steps", { method, input });
      same("parse", {
        method: "ll1",
        recovery: dice.pick(RECOVERY_IDS.filter((id) => id !== "none")),
        input,
      });
      const takes = { exercise: dice.pick(["leftmost", "rightmost"]), input };
      const solution = engine.call({ op: "solution", grammar: text, ...takes });
      if (!solution.ok) continue;
      assert.match(solution.answers.moves, /^0 /);
      assert.ok(augmented.ask("mark", { ...takes, answers: solution.answers }).passed);
    }
    const witnessed = (grammar) =>
      grammar.ask("conflicts", { method: "ll1" }).conflicts.map(({ ambiguous }) => ambiguous);
    assert.deepEqual(witnessed(augmented), witnessed(ordinary));
    for (const { nonterminal, follow } of augmented.ask("sets", {}).rows) {
      for (const terminal of follow) {
        const question = { fact: "follow", nonterminal, terminal };
        const forms = (grammar) =>
          grammar.ask("why", question).chains[0].derivation?.forms.map(({ symbols }) => symbols);
        assert.deepEqual(forms(augmented), forms(ordinary));
      }
    }
  });
});
