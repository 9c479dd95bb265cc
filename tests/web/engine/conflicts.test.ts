// Conflicts by example, on seeded random grammars. Naive counts of trees and the canonical LR(1) table judge.

import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { LR_METHOD_IDS } from "../../../web/core/catalog.ts";
import { ask, engine } from "./engines.ts";
import { checkTree, naiveSentences, naiveTrees, nest } from "./naive.ts";
import { forSeeds, load, randomGrammar, randomRules, textOf } from "./random.ts";

const TABLES = [...LR_METHOD_IDS.map((method) => ({ method })), { method: "ll1" }, { method: "llk", k: 2 }];

const conflictsOf = (grammar, tabling) =>
  grammar.ask("conflicts", { ...tabling, examples: false, count: 1000 }).conflicts;

/** What a parser does to build the tree, each as "row position action", with a hash of all it did before. */
function runOf(grammar, tabling, tree) {
  const run = [];
  let position = 0;
  const note = (row, action) => run.push({ row, position, action });
  if (LR_METHOD_IDS.includes(tabling.method)) {
    const { states } = grammar.ask("states", { ...tabling, count: 1000, items: 0 });
    const move = (state, symbol) => states[state].moves.find((each) => each.symbol === symbol).target;
    const visit = ({ symbol, rule, children }, state) => {
      if (rule === undefined) {
        note(state, `s${move(state, symbol)}`);
        ++position;
      } else
        note(
          children.reduce((at, child) => visit(child, at), state),
          `r${rule}`,
        );
      return move(state, symbol);
    };
    note(visit(nest(tree), 0), "acc");
    return run;
  }
  const visit = ({ symbol, rule, children }) => {
    if (rule === undefined) ++position;
    else note(symbol, rule);
    children.forEach(visit);
  };
  visit(nest(tree));
  return run;
}

function checkConflict(grammar, tabling, cell) {
  const found = grammar.ask("conflict", { ...tabling, row: cell.row, symbol: cell.symbol });
  const [{ label }] = grammar.ask("table", { ...tabling, from: cell.row, count: 1 }).rows;
  const runs = found.examples.map(
    ({ action, sentence, input, position, spurious, tree, outline, form, split, step }) => {
      checkTree(grammar, tree, sentence);
      assert.equal(input, sentence.join(" "));
      const next = [...sentence, "$"].slice(position, position + (tabling.k ?? 1)).join(" ");
      assert.equal(next === cell.symbol, !spurious);
      assert.deepEqual(
        outline.nodes.filter(({ rule }) => rule === undefined).map(({ symbol }) => symbol),
        form,
      );
      if (outline.lookahead !== undefined)
        assert.equal(outline.nodes[outline.lookahead].symbol, sentence[position]);
      if (!spurious) assert.equal(form[split] ?? "$", cell.symbol.split(" ")[0]);
      if (step !== undefined) {
        const [met] = grammar.ask("steps", { ...tabling, input, from: step, count: 1 }).steps;
        assert.deepEqual([met.position, met.cell], [position, { row: cell.row, symbol: cell.symbol }]);
      }
      const run = runOf(grammar, tabling, tree);
      const takes = (each) =>
        String(each.row) === label && each.position === position && each.action === action;
      assert.ok(run.some(takes), `no ${action} at ${position} in ${input}`);
      return { run, takes };
    },
  );
  if (found.ambiguous) {
    const [one, other] = found.examples;
    assert.deepEqual([found.examples.length, one.sentence], [2, other.sentence]);
    assert.notEqual(one.action, other.action);
    // The two parses are the same up to this very cell.
    const parting = runs[0].run.findIndex(
      (each, at) => JSON.stringify(each) !== JSON.stringify(runs[1].run[at]),
    );
    assert.ok(runs.every(({ run, takes }) => takes(run[parting])));
    if (one.sentence.length < 10) assert.ok(!["0", "1"].includes(naiveTrees(grammar, one.sentence).count));
  }
  return found;
}

/** Such a `$` is a leaf of the real tree, but not of the one that is shown. */
const hasInnerEnd = ({ rules }) => rules.some(({ body }) => body.includes("$"));

function isProper(grammar) {
  const { unreachable, unproductive } = grammar.ask("analyze");
  return unreachable.length + unproductive.length === 0;
}

test("every example is a sentence whose parse takes its action in its cell, and an ambiguous one has two trees", () => {
  const seen = { ambiguous: 0, apart: 0, spurious: 0 };
  forSeeds(150, (dice) => {
    const grammar = randomGrammar(dice);
    const tabling = dice.pick(TABLES);
    const cells = conflictsOf(grammar, tabling);
    if (cells.length === 0) return;
    const cell = dice.pick(cells);
    if (hasInnerEnd(grammar)) {
      const { ambiguous, examples } = grammar.ask("conflict", { ...tabling, ...cell });
      for (const { sentence } of examples.filter(({ sentence }) => sentence.length < 10))
        assert.ok(!["0", ambiguous && "1"].includes(naiveTrees(grammar, sentence).count));
      return;
    }
    const found = checkConflict(grammar, tabling, cell);
    if (!found.ambiguous && isProper(grammar))
      assert.deepEqual(
        found.examples.map(({ action }) => action),
        cell.actions,
      );
    ++seen[
      found.ambiguous ? "ambiguous" : found.examples.some(({ spurious }) => spurious) ? "spurious" : "apart"
    ];
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
});

test("a grammar with a short ambiguous sentence is shown to be ambiguous, and no such grammar is cleared", () => {
  let ambiguous = 0;
  forSeeds(150, (dice) => {
    const grammar = randomGrammar(dice);
    if (hasInnerEnd(grammar)) return;
    const sentences = naiveSentences(grammar, 4).slice(0, 15);
    if (sentences.every((text) => naiveTrees(grammar, text ? text.split(" ") : []).count === "1")) return;
    ++ambiguous;
    assert.notEqual(grammar.ask("ambiguity").ambiguous, false);
    for (const method of ["lalr1", "ll1"]) {
      const isShown = (_, from) =>
        grammar.ask("conflicts", { method, from, count: 1 }).conflicts[0].ambiguous;
      assert.ok(conflictsOf(grammar, { method }).some(isShown), method);
    }
  });
  expect(ambiguous).toBeGreaterThan(20);
});

/** Rules that are right for LR(1) and wrong for LALR(1) are rare at random, so two like phrases meet in brackets. */
function bracketed(dice) {
  const bracket = () =>
    `${dice.pick([..."pq"])} ${dice.pick([..."XY"])} ${dice.pick(["r", "s", "A", "A r"])}`;
  return `S -> ${[...new Set([0, 1, 2, 3].map(bracket))].join(" | ")}\nX -> x\nY -> x\nA -> ${dice.pick(["r", "s | ε", "t"])}\n`;
}

test("the search agrees with the canonical table on which conflicts LR(1) removes", () => {
  // Over 2,000 states, which is where the search takes over.
  const padding = `S -> ${"z ".repeat(2100)}`;
  const verdicts = new Set();
  forSeeds(60, (dice) => {
    const text = bracketed(dice);
    const [small, large] = [load(text), load(text + padding)];
    const clashes = (grammar, method) =>
      conflictsOf(grammar, { method }).map(({ symbol, actions }) => `${symbol} ${actions}`);
    for (const grammar of [small, large]) {
      for (const cell of conflictsOf(grammar, { method: "lalr1" }).filter(
        ({ actions }) => actions[0][0] === "r",
      )) {
        const { removedBy, staysInLr1 } = grammar.ask("conflict", { method: "lalr1", ...cell });
        const stays = clashes(small, "lr1").includes(`${cell.symbol} ${cell.actions}`);
        assert.deepEqual([removedBy, staysInLr1], [stays ? null : { method: "lr1" }, stays]);
        const { made } = grammar.ask("merged", { state: cell.row });
        assert.equal(
          made.some(({ symbol }) => symbol === cell.symbol),
          !stays,
        );
        verdicts.add(stays);
      }
    }
  });
  expect(verdicts.size).toBe(2);
});

test("a cell of an LL(2) table has a derivation for each rule, with the lookahead marked", () => {
  forSeeds(60, (dice) => {
    const grammar = randomGrammar(dice);
    if (hasInnerEnd(grammar) || !isProper(grammar)) return;
    const { rows } = grammar.ask("table", { method: "llk", k: 2 });
    const row = dice.below(rows.length);
    const [symbol, rules] = dice.pick(Object.entries(rows[row].cells));
    const { chains } = grammar.ask("why", { fact: "cell", method: "llk", k: 2, row, symbol });
    assert.deepEqual(
      chains.map(({ action }) => action),
      rules,
    );
    for (const { action, derivation, sentence } of chains) {
      const { forms, marks } = derivation;
      assert.equal(marks.map((at) => forms.at(-1).symbols[at] ?? "$").join(" "), symbol);
      assert.ok(forms.some(({ rule }) => rule === action));
      if (sentence.length < 10) assert.notEqual(naiveTrees(grammar, sentence).count, "0");
    }
  });
});

test("groups part the conflicts by the rules that clash", () => {
  forSeeds(60, (dice) => {
    const grammar = load(textOf(randomRules(dice)));
    const tabling = dice.pick(TABLES);
    const { groups } = grammar.ask("conflict-groups", { ...tabling, count: 1000 });
    const members = groups.flatMap(({ rules, shift, count, first }, group) => {
      const cells = conflictsOf(grammar, { ...tabling, group });
      assert.equal(cells.length, count);
      const explained = grammar.ask("conflicts", { ...tabling, group, count: 1000 }).conflicts;
      const chosen = explained.find(
        ({ ambiguous, row, symbol }) => ambiguous && row === first.row && symbol === first.symbol,
      );
      assert.ok(
        chosen ||
          (first.row === cells[0].row &&
            first.symbol === cells[0].symbol &&
            (count === 1 || !explained.some(({ ambiguous }) => ambiguous))),
      );
      for (const { actions } of cells)
        assert.deepEqual(
          actions.slice(shift ? 1 : 0).map((each) => Number(String(each).replace("r", ""))),
          rules,
        );
      return cells;
    });
    assert.equal(new Set(groups.map(({ rules, shift }) => `${rules} ${shift}`)).size, groups.length);
    const keys = (cells) => cells.map(({ row, symbol }) => `${row} ${symbol}`).sort();
    assert.deepEqual(keys(members), keys(conflictsOf(grammar, tabling)));
  });
});

test.each([
  ["S -> L = R | R\nL -> * R | id\nR -> L", "slr1", { method: "lalr1" }],
  ["E -> T + E | T\nT -> id", "lr0", { method: "slr1" }],
  ["S -> A x y | B x z\nA -> a\nB -> a", "ll1", { method: "llk", k: 3 }],
  ["S -> a b | a c | T\nT -> T x | y", "ll1", { method: "llk", k: 2 }],
  ["E -> E + T | T\nT -> id", "ll1", { method: "slr1" }],
  ["S -> a S a | b S b | ε", "lalr1", null],
])("the first conflict of %j under %s is removed by %j", (grammar, method, removedBy) => {
  const [cell] = ask("conflicts", grammar, { method }).conflicts;
  expect(ask("conflict", grammar, { method, ...cell })).toMatchObject({ ambiguous: null, removedBy });
});

test("the dangling else has its textbook sentence, and an outline without the parts that do not matter", () => {
  const grammar = "S -> if E then S | if E then S else S | a\nE -> b";
  const { conflict } = ask("ambiguity", grammar);
  const example = {
    input: "if b then if b then a else a",
    position: 7,
    form: "if E then if E then S else S".split(" "),
    split: 7,
    step: 10,
  };
  expect(ask("conflict", grammar, { method: "lalr1", ...conflict }).examples).toMatchObject([
    { action: "s8", item: { rule: 2, dot: 4 }, ...example },
    { action: "r1", item: { rule: 1, dot: 4 }, ...example },
  ]);
});

test("a search that runs out decides nothing, and an example too large to hold is left out", () => {
  const palindromes = "S -> a S a | b S b | ε";
  const [cell] = ask("conflicts", palindromes, { method: "lalr1", count: 1 }).conflicts;
  expect(ask("conflict", palindromes, { method: "lalr1", ...cell })).toMatchObject({
    ambiguous: null,
    exhausted: true,
  });
  expect(ask("ambiguity", palindromes).ambiguous).toBe(null);
  const doubling = Array.from({ length: 25 }, (_, at) => `N${at} -> N${at + 1} N${at + 1}`).join("\n");
  expect(
    ask("conflicts", `S -> N0 | N0\n${doubling}\nN25 -> a`, { method: "lalr1" }).conflicts,
  ).toMatchObject([{ ambiguous: null, examples: [] }]);
  expect(
    engine.call({ op: "conflict", grammar: palindromes, method: "lalr1", row: 0, symbol: "$" }).error.code,
  ).toBe("not-applicable");
});
