// Item sets, their lookaheads and their neighbourhoods, against naive LR(0) and LR(1) automata.

import assert from "node:assert/strict";
import { test } from "vitest";
import { LR_METHOD_IDS } from "../../../web/core/catalog.ts";
import { naiveAutomaton, naiveSets } from "./naive.ts";
import { forSeeds, randomGrammar } from "./random.ts";

const ALL = 1_000_000;

const spelled = (items) =>
  items
    .flatMap(({ rule, dot, lookaheads = ["-"] }) => lookaheads.map((each) => `${rule} ${dot} ${each}`))
    .sort();
const walk = (naive, prefix) => prefix.reduce((state, symbol) => naive[state].moves.get(symbol), 0);

function checkStates(grammar, method, naive) {
  const { states } = grammar.ask("states", { method, count: ALL });
  const { rows } = grammar.ask("table", { method, count: ALL });
  assert.equal(states.length, naive.length);
  for (const {
    state,
    kernel,
    closure,
    closureSize,
    prefix,
    prefixLength,
    moves,
    sources,
    ...rest
  } of states) {
    assert.deepEqual(spelled([...kernel, ...closure]), [...naive[state].items].sort());
    assert.ok(
      kernel.every(({ rule, dot }) => dot > 0 || rule === 0) && closure.every(({ dot }) => dot === 0),
    );
    assert.deepEqual(
      moves.map(({ symbol, target }) => [symbol, target]),
      [...naive[state].moves],
    );
    assert.deepEqual(
      [walk(naive, prefix), prefix.length, prefixLength],
      [state, naive[state].depth, prefix.length],
    );
    assert.deepEqual(
      sources,
      [...naive.keys()].filter((from) => [...naive[from].moves.values()].includes(state)),
    );
    assert.deepEqual([closureSize, rest.sourceCount], [closure.length, sources.length]);
    assert.deepEqual(
      rest.conflicts,
      grammar.lookaheads.filter((each) => rows[state].cells[each]?.length > 1),
    );
    assert.equal(rest.accepts, state === naive[0].moves.get(grammar.start));
  }
  return states;
}

test("LR(0) and LR(1) states are the naive ones, each with a shortest prefix", () =>
  forSeeds(100, (dice) => {
    const grammar = randomGrammar(dice);
    checkStates(grammar, "lr1", naiveAutomaton(grammar, naiveSets(grammar)));
    const states = checkStates(grammar, "lr0", naiveAutomaton(grammar));
    const found = (filter) => grammar.ask("states", { method: "lr0", count: ALL, ...filter }).states;
    const symbol = dice.pick([...grammar.terminals, ...grammar.nonterminals]);
    const { number, body } = dice.pick(grammar.rules);
    assert.deepEqual(
      found({ symbol }),
      states.filter(({ prefix }) => prefix.at(-1) === symbol),
    );
    assert.deepEqual(
      found({ conflicting: true }),
      states.filter(({ conflicts }) => conflicts.length > 0),
    );
    assert.equal(
      grammar.ask("states", { method: "lr0", symbol }).withConflicts,
      found({ conflicting: true }).length,
    );
    assert.deepEqual(
      found({ rule: number }),
      states.filter(({ kernel, closure }) =>
        (body.length > 0 ? kernel : closure).some(({ rule }) => rule === number),
      ),
    );
  }));

test("an LALR(1) state is the merge of its LR(1) states, and SLR(1) reduces on FOLLOW", () =>
  forSeeds(100, (dice) => {
    const grammar = randomGrammar(dice);
    const sets = naiveSets(grammar);
    for (const { kernel, closure } of grammar.ask("states", { method: "slr1", count: ALL }).states) {
      for (const { rule, dot, lookaheads } of [...kernel, ...closure]) {
        const { lhs, body } = grammar.rules[rule];
        assert.deepEqual(
          lookaheads,
          dot < body.length ? undefined : rule === 0 ? ["$"] : sets.members("follow", lhs),
        );
      }
    }
    const lr0 = naiveAutomaton(grammar);
    const lr1 = naiveAutomaton(grammar, sets);
    const pairs = new Set(["0 0"]);
    for (const pair of pairs) {
      const [core, state] = pair.split(" ");
      for (const [symbol, target] of lr1[state].moves) pairs.add(`${lr0[core].moves.get(symbol)} ${target}`);
    }
    // An unproductive symbol can keep items out of LR(1) closures, and then the cores differ.
    const hasSameCores = grammar.nonterminals.every(
      (each) => sets.vanish([each]) || sets.first([each]).length > 0,
    );
    for (const { state, kernel, closure } of grammar.ask("states", { method: "lalr1", count: ALL }).states) {
      const wanted = [...lr1.keys()].filter((each) => pairs.has(`${state} ${each}`));
      const { states, total } = grammar.ask("merged", { state, count: ALL });
      assert.deepEqual([total, states.map((each) => each.state)], [wanted.length, wanted]);
      for (const each of states) {
        assert.deepEqual([walk(lr1, each.prefix), walk(lr0, each.prefix)], [each.state, state]);
        assert.deepEqual(
          spelled(each.kernel),
          [...lr1[each.state].items].filter((item) => /^0 |^\d+ [^0]/.test(item)).sort(),
        );
      }
      const merged = [...new Set(wanted.flatMap((each) => [...lr1[each].items]))].sort();
      const items = spelled([...kernel, ...closure]);
      assert.deepEqual(hasSameCores ? items : items.filter((item) => merged.includes(item)), merged);
    }
  }));

test("a neighbourhood has the nearest states, and counts the moves that it leaves out", () =>
  forSeeds(80, (dice) => {
    const grammar = randomGrammar(dice);
    const method = dice.pick(LR_METHOD_IDS);
    const all = grammar.ask("states", { method, count: ALL }).states;
    const [around, size] = [dice.below(all.length), 1 + dice.below(12)];
    const { total, states, moves } = grammar.ask("neighbourhood", { method, around, size });
    const near = states.map(({ state }) => state);
    const neighbours = (state) => [...all[state].sources, ...all[state].moves.map(({ target }) => target)];
    const distances = new Map([[around, 0]]);
    for (const [state, distance] of distances)
      for (const next of neighbours(state)) distances.set(next, distances.get(next) ?? distance + 1);
    assert.deepEqual([total, near], [all.length, [...new Set(near)].sort((one, other) => one - other)]);
    assert.deepEqual(
      near.map((state) => distances.get(state)).sort((one, other) => one - other),
      [...distances.values()].slice(0, size),
    );
    for (const { hidden, ...shown } of states) {
      const { moves, sources, sourceCount, ...wanted } = all[shown.state];
      assert.deepEqual(shown, wanted);
      assert.equal(hidden, neighbours(shown.state).filter((state) => !near.includes(state)).length);
    }
    const inside = near.flatMap((source) => all[source].moves.map((each) => ({ source, ...each })));
    assert.deepEqual(new Set(moves), new Set(inside.filter(({ target }) => near.includes(target))));
  }));
