// Operator precedence against the definitions and the Dragon Book, and the two transformations for operators.
import assert from "node:assert/strict";
import { describe, expect, test } from "vitest";
import { ask, engine } from "./engines.ts";
import {
  checkTree,
  leastCosts,
  naiveRelations,
  naiveSentences,
  naiveSets,
  naiveTrees,
  nest,
} from "./naive.ts";
import { forSeeds, load, randomGrammar, randomInputs, randomOperatorGrammar } from "./random.ts";

const EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

test("LEADING, TRAILING and the table of the expression grammar are the textbook's", () => {
  expect(ask("operators", EXPRESSIONS).rows).toEqual([
    { nonterminal: "E", leading: ["+", "*", "(", "id"], trailing: ["+", "*", ")", "id"] },
    { nonterminal: "T", leading: ["*", "(", "id"], trailing: ["*", ")", "id"] },
    { nonterminal: "F", leading: ["(", "id"], trailing: [")", "id"] },
  ]);
  const { rows } = ask("table", EXPRESSIONS, { method: "precedence" });
  expect(rows.map(({ cells }) => rows.map(({ label }) => cells[label] ?? " ").join(""))).toEqual([
    "><<><>",
    ">><><>",
    "<<<=< ",
    ">> > >",
    ">> > >",
    "<<< < ",
  ]);
});

test("the precedence functions of + and * are the Dragon Book's", () => {
  expect(ask("operators", "%left +\n%left *\nE -> E + E | E * E | id").functions).toEqual([
    { terminal: "+", f: 2, g: 1 },
    { terminal: "*", f: 4, g: 3 },
    { terminal: "id", f: 4, g: 5 },
    { terminal: "$", f: 0, g: 0 },
  ]);
});

function checkFunctions(cells, functions) {
  const value = (name, wanted) => functions.find(({ terminal }) => terminal === wanted)[name];
  const negated = leastCosts((cost, offer) => {
    for (const { terminal } of functions) for (const name of "fg") offer([name, terminal], 0);
    for (const { left, relation, right } of cells) {
      assert.equal("<=>"[1 + Math.sign(value("f", left) - value("g", right))], relation);
      const step = relation === "=" ? 0 : 1;
      if (relation !== "<") offer(["f", left], cost("g", right) - step);
      if (relation !== ">") offer(["g", right], cost("f", left) - step);
    }
  });
  for (const { terminal, f, g } of functions)
    assert.deepEqual([f + negated("f", terminal), g + negated("g", terminal)], [0, 0]);
}

function checkCycle(cells, cycle) {
  assert.ok(
    cycle.every((link) => cells.some((cell) => Object.keys(cell).every((key) => cell[key] === link[key]))),
  );
  assert.notEqual(cycle[0].relation, "=");
  // Each link leads down, from f to g or from g to f by turns.
  let isAtF = cycle[0].relation === ">";
  cycle.forEach((link, at) => {
    assert.notEqual(link.relation, isAtF ? "<" : ">");
    const shared = isAtF ? "right" : "left";
    assert.equal(link[shared], cycle[(at + 1) % cycle.length][shared]);
    isAtF = !isAtF;
  });
  assert.equal(cycle.length % 2, 0);
}

test("the sets and the table are the naive ones, with the least functions or a real cycle", () =>
  forSeeds(200, (dice) => {
    const grammar = randomOperatorGrammar(dice);
    const sets = naiveSets(grammar);
    const cost = naiveRelations(grammar, sets);
    const { rows, functions, cycle } = grammar.ask("operators");
    for (const { nonterminal, leading, trailing } of rows)
      assert.deepEqual(
        [leading, trailing],
        [sets.members("leading", nonterminal), sets.members("trailing", nonterminal)],
      );
    const cells = [];
    for (const { label: left, cells: row } of grammar.ask("table", { method: "precedence" }).rows) {
      for (const right of grammar.lookaheads) {
        const relations = [..."<=>"].filter((each) => cost(left, each, right) < Infinity);
        assert.deepEqual(row[right] ?? [], relations);
        cells.push(...relations.map((relation) => ({ left, relation, right })));
      }
    }
    assert.equal(!functions, Boolean(cycle));
    if (functions) checkFunctions(cells, functions);
    else checkCycle(cells, cycle);
  }));

test("the parser accepts only sentences, and all of them if the table has no conflict", () =>
  forSeeds(200, (dice) => {
    const grammar = randomOperatorGrammar(dice);
    const hasConflicts = grammar.ask("table", { method: "precedence" }).conflicts.cells > 0;
    const stands = (wanted, symbol) => {
      const reached = new Set([wanted]);
      for (const each of reached)
        for (const { body } of grammar.rulesOf(each))
          if (body.length === 1 && !grammar.isTerminal(body[0])) reached.add(body[0]);
      return reached.has(symbol);
    };
    for (const tokens of randomInputs(dice, grammar, 8, 12)) {
      const input = tokens.join(" ");
      const { accepted, tree } = grammar.ask("parse", { method: "precedence", input });
      if (accepted) checkTree(grammar, tree, tokens, stands);
      if (!hasConflicts)
        assert.equal(accepted, grammar.ask("recognize", { inputs: [input] }).results[0].accepted);
    }
  }));

const transformed = (grammar, name) =>
  ask("transform", grammar, { name })
    .grammar.trim()
    .split("\n")
    .map((line) => line.replace(/ +/g, " "));

describe("operator-form", () => {
  test("keeps the language, and leaves no ε-rule but the start's and no nonterminals side by side", () =>
    forSeeds(150, (dice) => {
      const source = randomGrammar(dice);
      const sentences = naiveSentences(source, 5);
      const reply = engine.call({ op: "transform", grammar: source.text, name: "operator-form" });
      if (!reply.ok) return assert.deepEqual([reply.error.code, sentences], ["not-applicable", []]);
      const result = load(source.ask("transform", { name: "operator-form" }).grammar);
      assert.deepEqual(naiveSentences(result, 5).sort(), sentences.sort());
      for (const { lhs, body } of result.rules) {
        assert.ok(body.length > 0 || (lhs === result.start && sentences.includes("")));
        assert.ok(
          body.slice(1).every((symbol, at) => result.isTerminal(symbol) || result.isTerminal(body[at])),
        );
      }
      assert.equal(
        reply.reached,
        result.rules.every(({ body }) => body.length > 0 && !body.includes("$")),
      );
    }));

  test("takes no step for a nonterminal that it drops", () => {
    const { steps } = ask("transform", "P -> S R\nR -> b S R | b\nS -> id", { name: "operator-form" });
    expect(steps.filter(({ text }) => text.startsWith("In R,"))).toEqual([]);
  });

  test("keeps the declarations, so that they settle the table", () => {
    const grammar = "%left +\n%left *\n%right U\nE -> E A E | ! E %prec U | id\nA -> + | *";
    expect(engine.call({ op: "transform", grammar, name: "layer-precedence" }).ok).toBe(false);
    const result = ask("transform", grammar, { name: "operator-form" });
    expect(result.lost).toEqual([]);
    expect(ask("table", result.grammar, { method: "precedence" }).conflicts.cells).toBe(0);
    expect(ask("transform", result.grammar, { name: "layer-precedence" }).reached).toBe(true);
  });

  test("says that precedence is lost if it rewrites a rule with %prec", () => {
    const grammar = "%left +\nE -> E A E %prec + | id\nA -> + | -";
    expect(ask("transform", grammar, { name: "operator-form" }).lost).toEqual(["precedence"]);
  });
});

/** The input with a bracket around what each rule with several symbols derives. */
const grouping = ({ symbol, children }) =>
  children.length > 1
    ? `[${children.map(grouping).join(" ")}]`
    : children[0]
      ? grouping(children[0])
      : symbol;

function randomExpressions(dice) {
  const operators = [..."+-*/"].slice(0, 2 + dice.below(3));
  let text = "";
  for (const name of [...operators, "?", ":", "(", "U"].sort(() => dice.below(3) - 1)) {
    const kind = dice.pick(["left", "left", "right", "right", "nonassoc", "precedence"]);
    if (text === "" || name === "U" || !dice.oneIn(6))
      text += text === "" || !dice.oneIn(4) ? `\n%${kind} ${name}` : ` ${name}`;
  }
  const sides = operators.flatMap((each) => [
    ...(dice.oneIn(4) ? [] : [dice.oneIn(5) ? `E ${each}` : `E ${each} E`]),
    ...(dice.oneIn(3) ? [`${each} E`] : []),
  ]);
  sides.push(...["E ? E : E", "E ( E )", "( E )", "let E in E"].filter(() => dice.oneIn(4)));
  return `${text}\nE -> ${[...sides.map((each) => (dice.oneIn(5) ? `${each} %prec U` : each)), "a"].join(" | ")}`;
}

function checkLayers(dice, source) {
  const { grammar, reached, narrows } = source.ask("transform", { name: "layer-precedence" });
  const result = load(grammar);
  assert.ok(reached);
  for (const tokens of randomInputs(dice, source, 16, 11)) {
    const input = tokens.join(" ");
    const wanted = source.ask("parse", { method: "lalr1", input, count: 0 });
    const { trees, tree } = result.ask("parse", { method: "earley", input, count: 0 });
    assert.equal(trees, wanted.accepted ? "1" : "0");
    if (wanted.accepted) assert.equal(grouping(nest(tree)), grouping(nest(wanted.tree)));
    else if (!narrows) assert.equal(naiveTrees(source, tokens).count, "0");
  }
}

describe("layer-precedence", () => {
  test("gives an LALR(1) grammar with just the trees that the declarations choose", () =>
    forSeeds(100, (dice) => {
      const source = load(randomExpressions(dice));
      const reply = engine.call({ op: "transform", grammar: source.text, name: "layer-precedence" });
      if (reply.ok) checkLayers(dice, source);
      else assert.match(reply.error.message, /have no precedence/);
    }));

  test.each([
    [
      "%left + -\n%left *\n%right ^\nE -> E + E | E - E | E * E | E ^ E | ( E ) | id",
      ["E → E + E1 | E - E1 | E1", "E1 → E1 * E2 | E2", "E2 → E3 ^ E2 | E3", "E3 → ( E ) | id"],
    ],
    [
      "%left -\n%precedence U\n%right ^\nE -> E - E | - E %prec U | E ^ E | id",
      ["E → E - E1 | E1", "E1 → - E1 | E2 ^ E1 | E2", "E2 → id"],
    ],
    [
      "%right ? :\n%nonassoc <\n%left !\nE -> E ? E : E | E < E | E ! | id",
      ["E → E1 ? E : E | E1", "E1 → E2 < E2 | E2", "E2 → E2 ! | id"],
    ],
  ])("gives the textbook's layers for %j", (grammar, layers) =>
    expect(transformed(grammar, "layer-precedence")).toEqual(layers),
  );

  test("keeps the declarations if other conflicts still need them", () => {
    const grammar =
      "%nonassoc else\n%nonassoc then\n%left +\nS -> if E then S | if E then S else S | x\nE -> E + E | id";
    const result = ask("transform", grammar, { name: "layer-precedence" });
    expect(result).toMatchObject({ reached: false, lost: [] });
    expect(ask("table", result.grammar, { method: "lalr1" }).conflicts).toMatchObject({
      cells: 0,
      resolved: 1,
    });
  });

  test("asks for operator form where a nonterminal hides the operators", () => {
    const grammar = "%left +\n%left *\nE -> E A E | id\nA -> + | *";
    expect(engine.call({ op: "transform", grammar, name: "layer-precedence" }).error.message).toMatch(
      /operator form/,
    );
  });
});
