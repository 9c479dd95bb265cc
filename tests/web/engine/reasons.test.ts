// Chains of reasons and rounds, against the rules and against naive sets.

import assert from "node:assert/strict";
import { test } from "vitest";
import { LR_METHOD_IDS, METHODS } from "../../../web/core/catalog.ts";
import { leastCosts, MIRRORS, naiveRelations, naiveSets } from "./naive.ts";
import { forSeeds, randomGrammar, randomOperatorGrammar, times } from "./random.ts";
import { checkDerivation, checkReasons, conclusion } from "./reasons.ts";

const ALL = 1_000_000;

/** `cost` counts the reasons that are not about nullable symbols. */
function checkChain(grammar, chain, fact, cost, states) {
  checkReasons(grammar, chain, states);
  assert.equal(conclusion(chain.reasons.at(-1)), conclusion(fact));
  if (cost !== undefined) assert.equal(chain.reasons.filter((each) => each.fact !== "nullable").length, cost);
  return checkDerivation(grammar, chain.derivation);
}

/** The one chain for a fact, or nothing if `cost` says that the fact does not hold. */
function chainFor(grammar, question, cost) {
  const { holds, chains } = grammar.ask("why", question);
  assert.deepEqual([holds, chains.length], cost < Infinity ? [true, 1] : [false, 0]);
  return chains[0];
}

function checkRoot(grammar, { root }, { reasons }) {
  const reached = new Set([grammar.start]);
  for (const symbol of reached)
    for (const { rhs } of grammar.rulesOf(symbol)) for (const each of rhs) reached.add(each);
  assert.ok(
    root === grammar.start ||
      (!reached.has(root) && reasons.some(({ rule }) => grammar.rules[rule].lhs === root)),
  );
}

function checkMember(grammar, sets, question) {
  const { fact, nonterminal, terminal } = question;
  const cost = sets.cost(fact, nonterminal, terminal);
  const chain = chainFor(grammar, question, cost);
  if (!chain) return;
  const shown = checkChain(grammar, chain, question, cost);
  const { root, symbols, marks, marked } = shown;
  const { beside, operator, turn } = MIRRORS.find((mirror) => Object.values(mirror).includes(fact));
  if (fact === beside) {
    assert.deepEqual([turn(marked), marks[1] - marks[0]], [[nonterminal, terminal], 1]);
    return checkRoot(grammar, shown, chain);
  }
  const places = turn([...symbols.keys()]);
  const outermost = places.find((at) => fact !== operator || grammar.terminals.includes(symbols[at]));
  assert.deepEqual([root, marked, marks], [nonterminal, [terminal], [outermost]]);
}

function predictCost(sets, { lhs, rhs }, terminal) {
  const byFirst = sets.firstCost(rhs, terminal);
  return 1 + (byFirst === Infinity && sets.vanish(rhs) ? sets.cost("follow", lhs, terminal) : byFirst);
}

function checkPredict(grammar, sets, rule, terminal, chain) {
  const fact = { fact: "predict", rule: rule.number, terminal };
  const { marked, marks } = checkChain(grammar, chain, fact, predictCost(sets, rule, terminal));
  // Once the rule is applied, the terminal comes to stand where its left side stood.
  assert.ok(chain.derivation.forms.some((form) => form.rule === rule.number && form.at === marks[0]));
  assert.deepEqual(marked, [terminal]);
}

test("every member of a set has a shortest chain that checks, and nothing else has one", () =>
  forSeeds(100, (dice) => {
    const grammar = randomGrammar(dice);
    const sets = naiveSets(grammar);
    for (const nonterminal of grammar.nonterminals) {
      const question = { fact: "nullable", nonterminal };
      const chain = chainFor(grammar, question, sets.steps(nonterminal));
      if (chain) {
        const { root, symbols } = checkChain(grammar, chain, question, 0);
        assert.deepEqual(
          [root, symbols, chain.derivation.forms.length - 1],
          [nonterminal, [], sets.steps(nonterminal)],
        );
      }
      for (const fact of ["first", "follow", "last", "precede"])
        for (const terminal of grammar.lookaheads)
          checkMember(grammar, sets, { fact, nonterminal, terminal });
    }
  }));

test("an LL(1) cell has a chain for each rule, or says what predicts the rules of its row", () =>
  forSeeds(80, (dice) => {
    const grammar = randomGrammar(dice);
    const sets = naiveSets(grammar);
    grammar.ask("table", { method: "ll1" }).rows.forEach(({ label, cells }, row) => {
      for (const terminal of grammar.lookaheads) {
        const { holds, chains, rules } = grammar.ask("why", {
          fact: "cell",
          method: "ll1",
          row,
          symbol: terminal,
        });
        assert.deepEqual(
          [holds, chains.map(({ action }) => action)],
          [terminal in cells, cells[terminal] ?? []],
        );
        for (const chain of chains) checkPredict(grammar, sets, grammar.rules[chain.action], terminal, chain);
        for (const [at, rule] of grammar.rulesOf(label).entries()) {
          const { number, rhs } = rule;
          const question = { fact: "predict", rule: number, terminal };
          const chain = chainFor(grammar, question, predictCost(sets, rule, terminal));
          if (chain) checkPredict(grammar, sets, rule, terminal, chain);
          const instead = {
            rule: number,
            nullable: sets.vanish(rhs),
            first: sets.first(rhs),
            predict: sets.predict(rule),
          };
          assert.deepEqual(rules?.[at], holds ? undefined : instead);
        }
      }
    });
  }));

const itemsOf = ({ kernel, closure }) => [...kernel, ...closure];
const move = ({ moves }, wanted) => moves.find(({ symbol }) => symbol === wanted)?.target;

/** The fewest reasons for each lookahead, by carrying them forward through the automaton. */
function lookaheadCosts(grammar, sets, states) {
  return leastCosts((cost, offer) => {
    offer([0, 0, 0, "$"], 1);
    for (const each of states) {
      for (const { rule, dot } of itemsOf(each)) {
        const { body, rhs } = grammar.rules[rule];
        const rest = rhs.slice(dot + 1);
        for (const terminal of dot < body.length ? grammar.lookaheads : []) {
          const handedOn = 1 + cost(each.state, rule, dot, terminal);
          offer([move(each, body[dot]), rule, dot + 1, terminal], handedOn);
          const least = Math.min(2 + sets.firstCost(rest, terminal), sets.vanish(rest) ? handedOn : Infinity);
          for (const { number } of grammar.rulesOf(body[dot]))
            offer([each.state, number, 0, terminal], least);
        }
      }
    }
  });
}

function checkItem(grammar, states, chain, item, cost) {
  const { state, rule, dot, terminal } = item;
  const shown = checkChain(grammar, chain, { fact: "item", ...item }, cost, states);
  const { root, symbols, split, marks, marked } = shown;
  const { body } = grammar.rules[rule];
  assert.equal(root, rule === 0 ? grammar.rules[0].lhs : grammar.start);
  assert.equal(
    symbols.slice(0, split).reduce((from, symbol) => move(states[from], symbol), 0),
    state,
  );
  assert.deepEqual(symbols.slice(split - dot, split - dot + body.length), body);
  if (terminal) return assert.deepEqual([marks, marked], [[split - dot + body.length], [terminal]]);
  assert.deepEqual([split, marks], [states[state].prefixLength, dot < body.length ? [split] : []]);
}

function checkEmptyCell(grammar, state, cells, symbol, { prefix, next, reductions }) {
  const isTerminal = grammar.isTerminal(symbol);
  const moves = state.moves
    .map((each) => each.symbol)
    .filter((each) => grammar.isTerminal(each) === isTerminal);
  assert.deepEqual([prefix, next.toSorted()], [state.prefix, moves.toSorted()]);
  const complete = itemsOf(state).filter(
    ({ rule, dot }) => isTerminal && dot === grammar.rules[rule].body.length,
  );
  const reducedOn = (rule) =>
    grammar.lookaheads.filter((each) => cells[each]?.includes(rule ? `r${rule}` : "acc"));
  assert.deepEqual(
    reductions,
    complete
      .map(({ rule }) => ({ rule, lookaheads: reducedOn(rule) }))
      .sort((one, other) => one.rule - other.rule),
  );
}

test.each(LR_METHOD_IDS)("every %s cell and lookahead has chains that check", (method) =>
  forSeeds(30, (dice) => {
    const grammar = randomGrammar(dice);
    const sets = naiveSets(grammar);
    const { states } = grammar.ask("states", { method, count: ALL });
    const { rows } = grammar.ask("table", { method, count: ALL });
    const costs = lookaheadCosts(grammar, sets, states);
    const checkLookahead = (chain, item) => {
      const { state, rule, dot, terminal } = item;
      if (rule === 0 || METHODS[method].reducesOn === "lookaheads")
        return checkItem(grammar, states, chain, item, costs(state, rule, dot, terminal));
      if (method === "lr0") return checkItem(grammar, states, chain, { state, rule, dot });
      const fact = { fact: "follow", nonterminal: grammar.rules[rule].lhs, terminal };
      assert.deepEqual(chain.reasons[0], { fact: "item", state, rule, dot, by: "given" });
      checkChain(grammar, chain, fact, 1 + sets.cost("follow", fact.nonterminal, terminal), states);
    };

    for (const state of new Set(times(10, () => dice.below(states.length)))) {
      const { cells } = rows[state];
      for (const symbol of [...grammar.lookaheads, ...grammar.nonterminals]) {
        const reply = grammar.ask("why", { fact: "cell", method, row: state, symbol });
        assert.deepEqual(reply.chains.map(({ action }) => action).sort(), (cells[symbol] ?? []).toSorted());
        assert.equal(reply.holds, symbol in cells);
        if (!reply.holds) checkEmptyCell(grammar, states[state], cells, symbol, reply.state);
        for (const chain of reply.chains) {
          if (/^[sg]/.test(chain.action)) {
            const { rule, dot } = chain.reasons.at(-1);
            assert.equal(grammar.rules[rule].body[dot], symbol);
            checkItem(grammar, states, chain, { state, rule, dot });
          } else {
            const rule = chain.action === "acc" ? 0 : Number(chain.action.slice(1));
            checkLookahead(chain, { state, rule, dot: grammar.rules[rule].body.length, terminal: symbol });
          }
        }
      }
      for (const { rule, dot, lookaheads } of itemsOf(states[state])) {
        for (const terminal of lookaheads ? grammar.lookaheads : []) {
          const item = { state, rule, dot, terminal };
          const chain = chainFor(
            grammar,
            { fact: "lookahead", method, ...item },
            lookaheads.includes(terminal) ? 0 : Infinity,
          );
          if (chain) checkLookahead(chain, item);
        }
      }
    }
  }),
);

test("LEADING, TRAILING and each relation have a shortest chain that checks", () =>
  forSeeds(60, (dice) => {
    const grammar = randomOperatorGrammar(dice);
    const sets = naiveSets(grammar);
    const cost = naiveRelations(grammar, sets);
    const relations = (left, right) => [..."<=>"].filter((each) => cost(left, each, right) < Infinity);
    grammar.lookaheads.forEach((left, row) => {
      for (const nonterminal of grammar.nonterminals)
        for (const fact of ["leading", "trailing"])
          checkMember(grammar, sets, { fact, nonterminal, terminal: left });
      for (const right of grammar.lookaheads) {
        const { holds, chains, neighbours } = grammar.ask("why", {
          fact: "cell",
          method: "precedence",
          row,
          symbol: right,
        });
        assert.deepEqual(
          chains.map(({ action }) => action),
          relations(left, right),
        );
        assert.deepEqual(
          neighbours,
          holds ? undefined : grammar.lookaheads.filter((each) => relations(left, each).length > 0),
        );
        for (const chain of chains) {
          const fact = { fact: "relation", left, relation: chain.action, right };
          const shown = checkChain(grammar, chain, fact, cost(left, chain.action, right));
          assert.deepEqual(shown.marked, [left, right]);
          const between = shown.symbols.slice(shown.marks[0] + 1, shown.marks[1]);
          assert.ok(between.length <= 1 && !between.some(grammar.isTerminal));
          checkRoot(grammar, shown, chain);
        }
      }
    });
  }));

/** What a constraint brings from the sets `before`, once the rule is seen to call for it. */
function brings(grammar, sets, set, nonterminal, before, { source, symbol, rule, at }) {
  const { lhs, rhs } = grammar.rules[rule];
  assert.equal(nonterminal, set === "follow" ? rhs[at] : lhs);
  if (set === "nullable") return rhs.every((each) => before[each].length > 0) ? ["ε"] : [];
  if (set === "first") {
    assert.ok(rhs[at] === symbol && sets.vanish(rhs.slice(0, at)));
  } else if (rule > 0) {
    const rest = rhs.slice(at + 1);
    assert.ok(
      source === "follow"
        ? symbol === lhs && sets.vanish(rest)
        : rest.includes(symbol) && sets.vanish(rest.slice(0, rest.indexOf(symbol))),
    );
  }
  if (source === "terminal") return [symbol];
  return source === set ? before[symbol] : sets.members("first", symbol);
}

/** One round, straight from the rules. */
function nextRound(grammar, sets, set, before) {
  const after = structuredClone(before);
  if (set === "follow") after[grammar.start].push("$");
  for (const { lhs, rhs } of grammar.rules.slice(1)) {
    if (set === "nullable" && rhs.every((each) => before[each]?.length > 0)) after[lhs].push("ε");
    rhs.forEach((symbol, at) => {
      const rest = rhs.slice(at + 1);
      if (set === "first" && sets.vanish(rhs.slice(0, at))) after[lhs].push(...(before[symbol] ?? [symbol]));
      if (set === "follow")
        after[symbol]?.push(...sets.first(rest), ...(sets.vanish(rest) ? before[lhs] : []));
    });
  }
  const sorted = (members) => [...grammar.lookaheads, "ε"].filter((each) => members.includes(each));
  return Object.fromEntries(Object.entries(after).map(([name, members]) => [name, sorted(members)]));
}

test.each(["nullable", "first", "follow"])("each round of %s follows from the one before", (set) =>
  forSeeds(80, (dice) => {
    const grammar = randomGrammar(dice);
    const sets = naiveSets(grammar);
    const last = grammar.ask("rounds", { set });
    let before = Object.fromEntries(grammar.nonterminals.map((name) => [name, []]));
    for (let round = 0; round <= last.rounds; ++round) {
      const after = round === 0 ? before : nextRound(grammar, sets, set, before);
      const { rows } = grammar.ask("rounds", { set, round });
      assert.equal(
        rows.some(({ added }) => added.length > 0),
        round > 0,
      );
      for (const { nonterminal, members, added, constraints } of rows) {
        const fresh = (list) => list.filter((each) => round > 0 && !before[nonterminal].includes(each));
        assert.deepEqual([members, added], [after[nonterminal], fresh(after[nonterminal])]);
        assert.deepEqual(new Set(constraints.flatMap(({ adds }) => adds)), new Set(added));
        for (const each of constraints)
          assert.deepEqual(each.adds, fresh(brings(grammar, sets, set, nonterminal, before, each)));
      }
      before = after;
    }
    for (const { nonterminal, members } of last.rows) {
      const empty = sets.vanish([nonterminal]) ? ["ε"] : [];
      assert.deepEqual(members, set === "nullable" ? empty : sets.members(set, nonterminal));
      assert.deepEqual(members, before[nonterminal]);
    }
  }),
);
