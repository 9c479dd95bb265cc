// Settling a conflict by precedence, and the list of what is settled.
import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { ask, engine } from "./engines.ts";
import { forSeeds, load, randomInputs, randomOperatorGrammar, randomRules, textOf } from "./random.ts";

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
  ["grammar G; s : 'if' s ('else' s)? | 'n' ;", "lalr1", /no precedence declarations/],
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

/** Answers every conflict, in the order that `pick` gives, with the action that `wanted` names. */
function settleAll(grammar, wanted, pick = ([first]) => first) {
  for (;;) {
    const { conflicts } = ask("conflicts", grammar, { method: "lalr1", examples: false });
    if (conflicts.length === 0) return grammar;
    const cell = pick(conflicts);
    const { rhs } = ask("read", grammar).rules[Number(cell.actions[1].slice(1)) - 1];
    const action = cell.actions[wanted(rhs, cell.symbol) === "shift" ? 0 : 1];
    grammar = applied(grammar, ask("prefer", grammar, { method: "lalr1", ...cell, action }).fix);
  }
}

/** The outcome for each rule and lookahead, as `E + E before -: reduce`. */
function outcomes(grammar) {
  const { rules } = ask("read", grammar);
  return ask("settled", grammar, { method: "lalr1" }).groups.flatMap(({ rule, winner, symbols }) =>
    symbols.map((symbol) => ({ rhs: rules[rule - 1].rhs, symbol, winner })),
  );
}

test("Reduce at each conflict of + and - makes 10 - 3 + 2 give 9", () => {
  const grammar = settleAll("E -> E + E { $$ = $1 + $3; } | E - E { $$ = $1 - $3; } | num", () => "reduce");
  expect(grammar).toMatch(/^%left \+ -\n/);
  expect(ask("parse", grammar, { method: "lalr1", input: "10 - 3 + 2" }).value).toBe("9");
});

test("one choice at every conflict, in any order, is what every cell ends with", () => {
  forSeeds(20, (dice) => {
    const wanted = dice.pick(["shift", "reduce"]);
    const grammar = settleAll("E -> E a E | E b E | E c E | E d E | n", () => wanted, dice.pick);
    assert.deepEqual([...new Set(outcomes(grammar).map(({ winner }) => winner))], [wanted], grammar);
  });
});

test("the customary choices, in any order, give the customary table", () => {
  const ranks = { "==": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4 };
  const wanted = ([, operator], next) => (ranks[next] > ranks[operator] || next === "^" ? "shift" : "reduce");
  const text = `E -> ${Object.keys(ranks)
    .map((operator) => `E ${operator} E`)
    .join(" | ")} | n`;
  forSeeds(12, (dice) => {
    const grammar = settleAll(text, wanted, dice.pick);
    for (const { rhs, symbol, winner } of outcomes(grammar))
      assert.equal(winner, wanted(rhs, symbol), grammar);
  });
});

const proposalFor = (grammar, symbol, action) => {
  const { conflicts } = ask("conflicts", grammar, { method: "lalr1", examples: false });
  const cell = conflicts.find(
    (each) => each.symbol === symbol && each.actions.some((one) => one.startsWith(action)),
  );
  return ask("prefer", grammar, {
    method: "lalr1",
    ...cell,
    action: cell.actions.find((one) => one.startsWith(action)),
  });
};

test("a level of its own is offered beside a shared one, each with the other cells that it decides", () => {
  const { fix, decides, alternatives } = proposalFor("%left +\nE -> E + E | E - E | n", "-", "r1");
  const told = (cells) => cells.map(({ rule, symbol, winner }) => `${rule} ${symbol} ${winner}`);
  expect([fix.title, told(decides)]).toEqual(["Write “%left + -”", ["2 + reduce", "2 - reduce"]]);
  expect(alternatives.map((each) => [each.fix.title, told(each.decides)])).toEqual([
    ["Write “%precedence -”", ["2 + shift"]],
  ]);
});

test("a prefix minus gets a level apart from the binary one", () => {
  const grammar = "E -> - E | E - E | E * E | n";
  expect(proposalFor(grammar, "*", "r1").fix.title).toContain("%prec RULE_1");
});

test("Reduce on the dangling else loses every if-else, and Shift loses nothing", () => {
  const grammar = "S -> if b then S | if b then S else S | a";
  expect(proposalFor(grammar, "else", "r").lost.input).toBe("if b then a else a");
  expect(proposalFor(grammar, "else", "s").lost).toBeUndefined();
});

test("either choice loses a sentence where the conflict is no ambiguity", () => {
  const grammar = "S -> A x y | a x z\nA -> a";
  expect(proposalFor(grammar, "x", "s").lost.input).toBe("a x y");
  expect(proposalFor(grammar, "x", "r").lost.input).toBe("a x z");
});

test("a sentence that the parser took is reported whenever one is lost, and a reported one is rejected", () => {
  let losses = 0;
  forSeeds(120, (dice) => {
    const grammar = load(textOf(randomRules(dice)));
    const open = grammar
      .ask("conflicts", { method: "lalr1", examples: false })
      .conflicts.filter(({ actions, symbol }) => symbol !== "$" && /^s\d+,r\d+$/.test(actions));
    if (open.length === 0) return;
    const cell = dice.pick(open);
    const { fix, lost } = grammar.ask("prefer", {
      method: "lalr1",
      ...cell,
      action: dice.pick(cell.actions),
    });
    const accepts = (text, input) =>
      ask("parse", text, { method: "lalr1", input, count: 0, nodes: 1 }).accepted;
    const after = applied(grammar.text, fix);
    if (lost) {
      assert.ok(grammar.ask("recognize", { inputs: [lost.input] }).results[0].accepted);
      assert.ok(!accepts(after, lost.input));
      return ++losses;
    }
    for (const tokens of randomInputs(dice, grammar, 40, 14)) {
      if (accepts(grammar.text, tokens.join(" ")))
        assert.ok(accepts(after, tokens.join(" ")), tokens.join(" "));
    }
  });
  expect(losses).toBeGreaterThan(15);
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
