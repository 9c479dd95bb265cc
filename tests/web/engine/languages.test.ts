// Sentences and comparisons against naive enumeration.
import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { ask } from "./engines.ts";
import { naiveSentences, naiveTrees } from "./naive.ts";
import { forSeeds, load, randomGrammar, randomRules, textOf, times } from "./random.ts";

const LONGEST = 6;
const COUNT = 25;
const tokensOf = (text) => text.split(" ").filter(Boolean);
const has = (grammar, tokens) => naiveTrees(grammar, tokens).count !== "0";

test("sentences come shortest first, each once, and none is missed", () =>
  forSeeds(250, (dice) => {
    const grammar = randomGrammar(dice);
    const { sentences, inputs, complete, stopped } = grammar.ask("sentences", { count: COUNT });
    const wanted = naiveSentences(grammar, LONGEST).slice(0, COUNT);
    assert.deepEqual(inputs.slice(0, wanted.length), wanted);
    assert.deepEqual(inputs.map(tokensOf), sentences);
    assert.equal(new Set(inputs).size, inputs.length);
    for (const [at, tokens] of sentences.entries()) {
      assert.ok(
        at < wanted.length ||
          (tokens.length > LONGEST && tokens.length >= sentences[at - 1]?.length) ||
          at === 0,
      );
      if (at < wanted.length + 2 && tokens.length < 12) assert.ok(has(grammar, tokens));
    }
    assert.ok(complete || sentences.length === COUNT || stopped === "budget");
    if (complete) assert.deepEqual(grammar.ask("sentences", { count: 10 * COUNT }).inputs, inputs);
    assert.deepEqual(grammar.ask("sentences", { from: 2, count: 3 }).inputs, inputs.slice(2, 5));
  }));

/** A rule less, a symbol changed, or a rule more: often the language stays, or differs late. */
function mutate(dice, rules) {
  const changed = structuredClone(rules);
  const sides = dice.pick(changed);
  const symbol = () => dice.pick([..."ab", ..."ABCDE".slice(0, rules.length)]);
  const rhs = dice.pick(sides);
  if (dice.oneIn(3) && sides.length > 1) sides.splice(dice.below(sides.length), 1);
  else if (dice.oneIn(2)) rhs.splice(dice.below(rhs.length + 1), dice.below(2), symbol());
  else sides.push(times(dice.below(4), symbol));
  return changed;
}

test("a witness is a shortest difference, and equal languages have none", () =>
  forSeeds(150, (dice) => {
    const rules = randomRules(dice);
    const [first, second] = [rules, mutate(dice, rules)].map((each) => load(textOf(each)));
    const { verdict, witness, length, ...reply } = first.ask("compare", {
      other: second.text,
      length: LONGEST + 2,
    });
    const [ones, others] = [first, second].map((each) => new Set(naiveSentences(each, LONGEST)));
    const differences = [...ones, ...others].filter((each) => ones.has(each) !== others.has(each));
    const shortest = Math.min(...differences.map((each) => tokensOf(each).length));
    if (verdict === "equal") return assert.deepEqual(differences, []);
    if (verdict === "same-up-to") return assert.ok(length < shortest && length >= LONGEST, `up to ${length}`);
    assert.equal(witness.length > LONGEST ? Infinity : witness.length, shortest);
    if (witness.length > 14) return;
    assert.deepEqual(
      [has(first, witness), has(second, witness)],
      [reply.in === "first", reply.in === "second"],
    );
  }));

test("the grammar's own end marker does not hide the empty sentence", () => {
  expect(ask("sentences", "S -> A $\nA -> a A | ε", { count: 2 }).sentences).toEqual([[], ["a"]]);
  expect(ask("compare", "S -> A $\nA -> a A | ε", { other: "S -> a S | a" })).toMatchObject({
    witness: [],
    in: "first",
  });
});

test("a sentence may end in any number of end markers", () => {
  const grammar = `S -> a ${"%end ".repeat(100)} | b`;
  expect(ask("sentences", grammar)).toMatchObject({ inputs: ["a", "b"], complete: true });
  expect(ask("compare", grammar, { other: "S -> b" }).witness).toEqual(["a"]);
});

test.each(["S -> a b | ' ' b", "S -> a ' ' b '\\n' | b b", "S -> a b | 'a b'"])(
  "each sentence of %j has an input that is split into it",
  (grammar) => {
    const { sentences, inputs } = ask("sentences", grammar);
    const split = (input) => ask("tokens", grammar, { input }).tokens.map(({ terminal }) => terminal);
    expect(inputs.map(split)).toEqual(sentences);
  },
);

test("nothing follows an end marker", () => {
  expect(ask("sentences", "S -> a %end b | b %end")).toMatchObject({ inputs: ["b"], complete: true });
});
