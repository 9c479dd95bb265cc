// Checks a chain of reasons step by step, by what the comments on `Reason` and `Derivation` claim.
import assert from "node:assert/strict";
import { MIRRORS } from "./naive.ts";

const mirrorOf = (fact) => MIRRORS.find((mirror) => Object.values(mirror).includes(fact));

/** What a reason concludes, as text. */
export function conclusion({ fact, nonterminal, terminal = "-", rule, state, dot, left, relation, right }) {
  if (fact === "nullable") return `nullable ${nonterminal}`;
  if (fact === "predict") return `predict ${rule} ${terminal}`;
  if (fact === "item") return `item ${state} ${rule} ${dot} ${terminal}`;
  return fact === "relation" ? `${left} ${relation} ${right}` : `${fact} ${nonterminal} ${terminal}`;
}

/** `states` are those of the `states` operation, for reasons about items. */
export function checkReasons(grammar, { reasons, total }, states) {
  assert.equal(reasons.length, total);
  const known = new Set();
  const needed = new Set();
  const need = (fact) => {
    assert.ok(known.has(fact), `“${fact}” has been shown`);
    needed.add(fact);
  };
  const vanish = (symbols) => {
    for (const symbol of symbols) need(`nullable ${symbol}`);
  };
  const gives = (symbol, set, terminal) => symbol === terminal || need(`${set} ${symbol} ${terminal}`);
  /** Checks that the symbols from `from` up to `at` are nullable, and that the symbol `at` gives the terminal. */
  const reaches = (symbols, from, at, set, terminal) => {
    assert.ok(from <= at);
    vanish(symbols.slice(from, at));
    gives(symbols[at], set, terminal);
  };

  const member = ({ fact, nonterminal, terminal, rule, at, next }, { lhs, rhs, body }) => {
    const { outer, beside, operator, turn } = mirrorOf(fact);
    const symbols = turn(fact === operator ? body : rhs);
    const place = (index) => (outer === "first" ? index : symbols.length - 1 - index);
    assert.equal(nonterminal, fact === beside ? rhs[at] : lhs);
    if (fact === outer) return reaches(symbols, 0, place(at), outer, terminal);
    if (fact === operator) {
      assert.ok(
        place(at) === 0 || (place(at) === 1 && !grammar.isTerminal(symbols[0]) && body[at] === terminal),
      );
      return gives(body[at], operator, terminal);
    }
    if (rule === 0) return assert.equal(terminal, "$");
    if (next !== undefined) return reaches(symbols, place(at) + 1, place(next), outer, terminal);
    vanish(symbols.slice(place(at) + 1));
    need(`${beside} ${lhs} ${terminal}`);
  };

  const item = ({ state, rule, dot, terminal, by, source, next }, { lhs }) => {
    const { kernel, closure } = states[state];
    assert.ok([...kernel, ...closure].some((each) => each.rule === rule && each.dot === dot));
    if (by === "start") return assert.deepEqual([state, rule, dot, terminal ?? "$"], [0, 0, 0, "$"]);
    if (by === "given") return assert.equal(terminal, undefined);
    need(conclusion({ fact: "item", ...source, terminal: next === undefined ? terminal : undefined }));
    const { rhs } = grammar.rules[source.rule];
    if (by === "goto") {
      assert.deepEqual([source.rule, source.dot + 1, next], [rule, dot, undefined]);
      return assert.equal(
        states[source.state].moves.find(({ symbol }) => symbol === rhs[dot - 1]).target,
        state,
      );
    }
    assert.deepEqual([source.state, rhs[source.dot], dot], [state, lhs, 0]);
    if (next !== undefined) reaches(rhs, source.dot + 1, next, "first", terminal);
    else if (terminal !== undefined) vanish(rhs.slice(source.dot + 1));
  };

  const related = ({ left, right, relation, rule, at }, { body }) => {
    const [one, two, three] =
      rule === 0 ? ["$", grammar.start, "$"].slice(relation === ">" ? 1 : 0) : body.slice(at);
    assert.equal(relation === ">" ? two : one, relation === ">" ? right : left);
    if (relation === "=") assert.equal(grammar.isTerminal(two) ? two : three, right);
    else need(relation === "<" ? `leading ${two} ${right}` : `trailing ${one} ${left}`);
  };

  const nullable = ({ nonterminal }, { lhs, rhs }) => {
    assert.equal(nonterminal, lhs);
    vanish(rhs);
  };

  const predict = ({ terminal, at }, { lhs, rhs }) => {
    if (at !== undefined) return reaches(rhs, 0, at, "first", terminal);
    vanish(rhs);
    need(`follow ${lhs} ${terminal}`);
  };

  for (const reason of reasons) {
    (({ nullable, predict, item, relation: related })[reason.fact] ?? member)(
      reason,
      grammar.rules[reason.rule],
    );
    assert.ok(!known.has(conclusion(reason)), "no fact is shown twice");
    known.add(conclusion(reason));
  }
  for (const reason of reasons.slice(0, -1))
    assert.ok(reason.by === "given" || needed.has(conclusion(reason)), "every reason is needed");
}

/** Checks each step. Gives the first and the last form, the latter with `$` around it, and what is marked. */
export function checkDerivation(grammar, { forms, marks, split }) {
  forms.slice(0, -1).forEach(({ symbols, at, rule }, step) => {
    const { lhs, rhs } = grammar.rules[rule];
    assert.equal(symbols[at], lhs);
    assert.deepEqual(forms[step + 1].symbols, symbols.toSpliced(at, 1, ...rhs));
  });
  assert.equal(forms[0].symbols.length, 1);
  const { symbols } = forms.at(-1);
  assert.ok(marks.every((mark) => mark >= -1 && mark <= symbols.length));
  const closes = forms.some(({ rule }) => grammar.rules[rule]?.body.length < grammar.rules[rule]?.rhs.length);
  assert.ok(!(closes && marks.includes(symbols.length)), "the grammar's own end marker is not doubled");
  return {
    root: forms[0].symbols[0],
    symbols,
    marks,
    split,
    marked: marks.map((mark) => symbols[mark] ?? "$"),
  };
}
