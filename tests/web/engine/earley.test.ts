// Earley's parser against the definitions: its chart, its count of trees, and the trees themselves.
import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { ask, engine } from "./engines.ts";
import { checkTree, naiveChart, naiveTrees } from "./naive.ts";
import { forSeeds, load, randomGrammar, randomInputs, times } from "./random.ts";

const ALL = 1_000_000;
const PAGED = 6;

function checkTrees(grammar, tokens, count) {
  const parsing = { method: "earley", input: tokens.join(" "), count: 0, nodes: ALL };
  const { accepted, trees } = grammar.ask("parse", parsing);
  assert.deepEqual([accepted, trees], [count !== "0", count]);
  if (!accepted) return;
  const last = count === "infinite" ? 40 : Number(count) - 1;
  const indices = new Set(times(PAGED, (at) => [Math.min(at, last), Math.max(last - at, 0)]).flat());
  const treeAt = (treeIndex) =>
    checkTree(grammar, grammar.ask("tree", { ...parsing, treeIndex }).tree, tokens);
  assert.equal(new Set([...indices].map(treeAt)).size, indices.size);
  if (count !== "infinite") assert.equal(treeAt(last + 1), treeAt(last));
}

function checkSources({ rules }, items) {
  const check = ({ rule, dot, origin, position, action, source, cause }, index) => {
    if (action === "start") return assert.equal(index, 0);
    const from = items[source];
    assert.ok(source < index && (cause ?? 0) < index, `item ${index} comes from earlier ones`);
    const next = rules[from.rule].body[from.dot];
    if (action === "predict")
      return assert.deepEqual([next, dot, origin, from.position], [rules[rule].lhs, 0, position, position]);
    assert.deepEqual([from.rule, from.dot + 1, from.origin], [rule, dot, origin]);
    if (action === "scan") return assert.equal(position - from.position, next === "$" ? 0 : 1);
    const done = items[cause];
    assert.deepEqual([done.dot, done.position], [rules[done.rule].body.length, position]);
    if (action === "complete") assert.deepEqual([rules[done.rule].lhs, done.origin], [next, from.position]);
  };
  for (const [index, item] of items.entries()) check(item, index);
}

test("trees are counted as the naive count has them, and each page is another tree", () =>
  forSeeds(150, (dice) => {
    const grammar = randomGrammar(dice);
    const inputs = randomInputs(dice, grammar, 6);
    const { results } = grammar.ask("recognize", { inputs: inputs.map((tokens) => tokens.join(" ")) });
    inputs.forEach((tokens, at) => {
      const { count } = naiveTrees(grammar, tokens);
      checkTrees(grammar, tokens, count);
      const { accepted, ambiguous } = results[at];
      assert.deepEqual([accepted, ambiguous], count === "0" ? [false, undefined] : [true, count !== "1"]);
    });
  }));

test("Leo's shortcut, brought on by a long prefix, changes no tree and no error", () =>
  forSeeds(120, (dice) => {
    const grammar = randomGrammar(dice);
    const prefix = times(101, () => "p");
    const padded = load(`S -> ${prefix.join(" ")} A\n${grammar.text}`);
    for (const tokens of randomInputs(dice, grammar, 5)) {
      const whole = [...prefix, ...tokens];
      const { count } = naiveTrees(grammar, tokens);
      checkTrees(padded, whole, count);
      checkSources(padded, padded.ask("chart", { input: whole.join(" "), count: ALL }).items);
      if (count !== "0" || grammar.rules.some(({ rhs }) => rhs.includes("$"))) continue;
      const error = (each, input) => each.ask("recognize", { inputs: [input.join(" ")] }).results[0].error;
      const { position, expected } = error(grammar, tokens);
      assert.deepEqual(error(padded, whole).expected, expected);
      assert.equal(error(padded, whole).position, position + prefix.length);
    }
  }));

test("the chart of a short input is the textbook's, and an error is where it ends", () =>
  forSeeds(120, (dice) => {
    const grammar = randomGrammar(dice);
    for (const tokens of randomInputs(dice, grammar, 4)) {
      const input = tokens.join(" ");
      const { items, sets, setCount } = grammar.ask("chart", { input, count: ALL });
      const wanted = naiveChart(grammar, tokens);
      const { count, used } = naiveTrees(grammar, tokens);
      for (let position = 0; position <= tokens.length; ++position) {
        const { first = 0, count = 0 } = sets[position] ?? {};
        const names = items
          .slice(first, first + count)
          .map(({ rule, dot, origin }) => `${rule} ${dot} ${origin}`);
        assert.deepEqual(names.sort(), [...wanted(position)].sort());
      }
      for (const item of items)
        assert.equal(item.used, used.has(`${item.rule} ${item.dot} ${item.origin} ${item.position}`));
      checkSources(grammar, items);
      if (count !== "0") continue;
      const next = items
        .filter(({ position }) => position === setCount - 1)
        .map(({ rule, dot }) => (rule === 0 && dot === 1 ? "$" : grammar.rules[rule].body[dot]));
      const { position, expected } = grammar.ask("recognize", { inputs: [input] }).results[0].error;
      assert.deepEqual(
        [position, expected],
        [setCount - 1, grammar.lookaheads.filter((each) => next.includes(each))],
      );
    }
  }));

test.each([
  ["S -> a S | ε", "a", ""],
  ["S -> a T\nT -> S | b", "a", "b"],
  ["S -> a S M | b\nM -> N N\nN -> ε", "a", "b"],
  ["S -> a S | b\nU -> U | S", "a", "b"],
  ["S -> L $\nL -> a , L | a", "a ,", "a"],
  ["E -> T E'\nE' -> + T E' | ε\nT -> id | ( E )", "( id + id ) +", "id"],
])("the chart is linear on the right recursion of %j", (grammar, repeated, last) => {
  const input = (count) => `${repeated} `.repeat(count) + last;
  const [one, two, three] = [200, 400, 600].map((count) =>
    ask("chart", grammar, { input: input(count), count: 0 }),
  );
  expect(three.total - two.total).toBe(two.total - one.total);
  expect(ask("parse", grammar, { method: "earley", input: input(600), count: 0 }).trees).toBe("1");
});

test("trees are told apart up to the largest whole number of JavaScript", () => {
  const grammar = load("S -> S S | a");
  const tokens = times(40, () => "a");
  const request = { op: "tree", grammar: grammar.text, method: "earley", input: tokens.join(" ") };
  const indices = [0, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 2, 2 ** 53 - 1];
  const trees = indices.map((treeIndex) =>
    checkTree(grammar, engine.call({ ...request, treeIndex }).tree, tokens),
  );
  expect(new Set(trees).size).toBe(indices.length);
  expect(engine.call({ ...request, treeIndex: 2 ** 53 }).error.code).toBe("bad-request");
});

test("counts are exact on both sides of each size of number", () => {
  let catalan = 1n;
  for (let leaves = 1n; leaves <= 70n; ++leaves) {
    const input = "a ".repeat(Number(leaves));
    expect(ask("parse", "S -> S S | a", { method: "earley", input, count: 0, nodes: 1 }).trees).toBe(
      `${catalan}`,
    );
    expect(
      ask("parse", "S -> S A | A\nA -> a | a", { method: "earley", input, count: 0, nodes: 1 }).trees,
    ).toBe(`${2n ** leaves}`);
    catalan = (catalan * (4n * leaves - 2n)) / (leaves + 1n);
  }
});
