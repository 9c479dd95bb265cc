// Settling a conflict by precedence, and the list of what is settled.
import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { ask, engine } from "./engines.ts";
import { forSeeds, load, randomOperatorGrammar, randomRules, textOf } from "./random.ts";

const applied = (text, { edits }) =>
  edits.reduceRight(
    (result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to),
    text,
  );

/** Prefers the action at that index in the first conflict. */
function preferred(grammar, index, method = "lalr1") {
  const [cell] = ask("conflicts", grammar, { method, examples: false }).conflicts;
  return applied(grammar, ask("prefer", grammar, { method, ...cell, action: cell.actions[index] }).fix);
}

test.each([
  ["E -> E + E | id", 1, "%left +\nE -> E + E | id"],
  ["\uFEFFE -> E ^ E | id\r\n", 0, "\uFEFF%right ^\r\nE -> E ^ E | id\r\n"],
  ["S -> iSeS | iS | a", 0, "%precedence i\n%precedence e\nS -> iSeS | iS | a"],
  ["%left +\nE -> E + E | E ! | id", 0, "%left +\n%precedence !\nE -> E + E | E ! | id"],
  ["%precedence +\nE -> E + E | id", 1, "%left +\nE -> E + E | id"],
  ["E -> E E | id", 1, "%precedence id\n%precedence RULE_1\nE -> E E %prec RULE_1 | id"],
  ['e ::= e "-" e | "n" ;', 1, '%left "-"\ne ::= e "-" e | "n" ;'],
  [
    "%token N\n%%\ne : e '-' e | N ;\n%%\nint x;",
    1,
    "%token N\n%left '-'\n%%\ne : e '-' e | N ;\n%%\nint x;",
  ],
  [
    "%left '+' /* a\nb */\n  N\n\n%%\ne : e e { f(); } | N ;",
    1,
    "%left '+' /* a\nb */\n  N\n%precedence RULE_1\n\n%%\ne : e e %prec RULE_1 { f(); } | N ;",
  ],
])("%j with its action %i preferred becomes %j", (grammar, index, result) => {
  expect(preferred(grammar, index)).toBe(result);
});

test.each([
  ["S -> A | B\nA -> a\nB -> a", "lalr1", /two reductions/],
  ["S -> a | a b", "ll1", /LL table/],
  ["S -> S | a", "lalr1", /end of the input/],
  ["grammar G; e : e '+' e | 'n' ;", "lalr1", /no precedence declarations/],
])("%j under %s cannot be settled", (grammar, method, message) => {
  const [cell] = ask("conflicts", grammar, { method, examples: false }).conflicts;
  const { error } = engine.call({ op: "prefer", grammar, method, ...cell, action: cell.actions[0] });
  expect(error).toMatchObject({ code: "not-applicable", message: expect.stringMatching(message) });
});

test("one preference after another leaves each cell as wished, and changes no other that had one action", () => {
  let settled = 0;
  forSeeds(100, (dice) => {
    const method = dice.pick(["slr1", "lalr1", "lr1", "precedence"]);
    let grammar = method === "precedence" ? randomOperatorGrammar(dice) : load(textOf(randomRules(dice)));
    const cellsOf = (each) =>
      new Map(
        each
          .ask("table", { method, count: 1000 })
          .rows.flatMap(({ label, cells }) =>
            Object.entries(cells).map(([symbol, actions]) => [`${label} ${symbol}`, actions]),
          ),
      );
    for (let turn = 0; turn < 4; ++turn) {
      const { conflicts, total } = grammar.ask("conflicts", { method, examples: false });
      const open = conflicts.filter(
        ({ actions, symbol }) => symbol !== "$" && /^(s\d+,r\d+|[<=],>)$/.test(actions),
      );
      if (open.length === 0) return;
      const { row, symbol, actions } = dice.pick(open);
      const action = dice.pick(actions);
      const reply = engine.call({ op: "prefer", grammar: grammar.text, method, row, symbol, action });
      // Only what was declared before, or a terminal that ends several rules, can stand in the way.
      if (!reply.ok) return assert.ok(turn > 0 && reply.error.code === "not-applicable", reply.error.message);
      const before = cellsOf(grammar);
      const [{ label }] = grammar.ask("table", { method, from: row, count: 1 }).rows;
      grammar = load(applied(grammar.text, reply.fix));
      const after = cellsOf(grammar);
      assert.deepEqual(after.get(`${label} ${symbol}`), [action]);
      for (const [key, held] of before) if (held.length === 1) assert.deepEqual(after.get(key), held);
      assert.equal(grammar.ask("conflicts", { method, count: 0 }).total, total - reply.settles);
      ++settled;
    }
  });
  expect(settled).toBeGreaterThan(50);
});

test("what precedence has settled is listed by rule and outcome", () => {
  const grammar = "%nonassoc <\n%left + -\nE -> E + E | E - E | E < E | id";
  const summary = (method) =>
    ask("settled", grammar, { method }).groups.map(
      ({ rule, terminal, winner, because, symbols }) => `${rule ?? terminal} ${winner} ${because} ${symbols}`,
    );
  expect(summary("lalr1").sort()).toEqual([
    "1 reduce left +,-",
    "1 reduce level <",
    "2 reduce left +,-",
    "2 reduce level <",
    "3 error nonassoc <",
    "3 shift level +,-",
  ]);
  expect(summary("precedence")).toContain("< shift level +,-");
});
