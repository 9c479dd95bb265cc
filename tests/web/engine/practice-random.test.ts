// Marking on seeded random grammars. The right answers come from the other operations and from naive searches,
// so that the marking is not its own oracle.

import { expect, test } from "vitest";
import { LR_CLASS_IDS } from "../../../web/core/catalog.ts";
import { engine } from "./engines.ts";
import { naiveSets } from "./naive.ts";
import {
  forSeeds,
  load,
  randomGrammar,
  randomInputs,
  randomOperatorGrammar,
  randomRules,
  textOf,
  times,
} from "./random.ts";

const faults = (grammar, topic, answers) =>
  grammar
    .ask("mark", { ...topic, answers })
    .marks.filter(({ status }) => status !== "right")
    .map(({ field }) => field);

function expectToPass(grammar, topic, answers) {
  expect(grammar.ask("mark", { ...topic, answers })).toMatchObject({ passed: true, unknown: [] });
}

/** The change is caught there and nowhere else, and the hint's answer mends it. */
function expectCaught(grammar, topic, answers, field, text) {
  const changed = { ...answers, [field]: text };
  expect(faults(grammar, topic, changed)).toEqual([field]);
  const { steps, fill } = grammar.ask("hint", { ...topic, answers: changed, field });
  expect(steps.map(({ text }) => text)).not.toContain("");
  expectToPass(grammar, topic, { ...changed, ...fill });
}

const toggled = (list, member) =>
  list.includes(member) ? list.filter((each) => each !== member) : [...list, member];

function shuffled(dice, list) {
  const rest = [...list];
  return list.map(() => rest.splice(dice.below(rest.length), 1)[0]);
}

test("FIRST and FOLLOW pass however they are typed, and any one member more or less is caught", () => {
  forSeeds(150, (dice) => {
    const grammar = randomGrammar(dice);
    const topic = { exercise: "sets" };
    const naive = naiveSets(grammar);
    const { nullable } = grammar.ask("analyze");
    const sets = grammar.nonterminals.flatMap((name) => [
      [`FIRST(${name})`, [...naive.members("first", name), ...(nullable.includes(name) ? ["ε"] : [])]],
      [`FOLLOW(${name})`, naive.members("follow", name)],
    ]);
    const typed = (set) => {
      const text = shuffled(dice, set)
        .join(dice.pick([" ", ",", ", "]))
        .replace("ε", dice.pick(["ε", "eps", "epsilon", "λ", "''", "%empty"]));
      return dice.oneIn(2) ? text : `{${text}}`;
    };
    const answers = Object.fromEntries(sets.map(([field, set]) => [field, typed(set)]));
    expectToPass(grammar, topic, answers);
    expectToPass(grammar, topic, grammar.ask("solution", topic).answers);
    for (const [field, set] of sets)
      expectCaught(
        grammar,
        topic,
        answers,
        field,
        typed(toggled(set, dice.pick([...grammar.lookaheads, "ε"]))),
      );
  });
});

test("the LL(1) table passes as numbers and as rules, and any one change is caught", () => {
  forSeeds(150, (dice) => {
    const grammar = randomGrammar(dice);
    const topic = { exercise: "table", method: "ll1" };
    const cells = grammar
      .ask("table", topic)
      .rows.flatMap(({ label, cells }) =>
        grammar.lookaheads.map((each) => [`M[${label}, ${each}]`, cells[each] ?? []]),
      );
    const answers = Object.fromEntries(cells.map(([field, rules]) => [field, rules.join(", ")]));
    expectToPass(grammar, topic, answers);
    expectToPass(grammar, topic, grammar.ask("solution", topic).answers);
    for (const [field, rules] of times(6, () => dice.pick(cells)))
      expectCaught(
        grammar,
        topic,
        answers,
        field,
        toggled(rules, 1 + dice.below(grammar.rules.length - 1)).join("/"),
      );
  });
});

test("the precedence relations pass, and any one change is caught", () => {
  forSeeds(100, (dice) => {
    const grammar = randomOperatorGrammar(dice);
    const topic = { exercise: "table", method: "precedence" };
    const cells = grammar
      .ask("table", topic)
      .rows.flatMap(({ label, cells }) =>
        grammar.lookaheads.map((each) => [`Relation[${label}, ${each}]`, cells[each] ?? []]),
      );
    const answers = Object.fromEntries(cells.map(([field, signs]) => [field, signs.join("")]));
    expectToPass(grammar, topic, answers);
    expectToPass(grammar, topic, grammar.ask("solution", topic).answers);
    for (const [field, signs] of times(8, () => dice.pick(cells)))
      expectCaught(grammar, topic, answers, field, toggled(signs, dice.pick([..."<=>"])).join(" "));
  });
});

test("ACTION and GOTO pass under any numbering of the states, and any one change is caught", () => {
  forSeeds(80, (dice) => {
    const grammar = randomGrammar(dice);
    const topic = { exercise: "table", method: dice.pick(LR_CLASS_IDS) };
    const { rows, states } = grammar.ask("table", topic);
    if (states > 40) return;
    const usual = times(states, (at) => at);
    const labels = dice.oneIn(4) ? usual : shuffled(dice, usual).map((at) => 3 * at + 1);
    const renamed = (action) => action.replace(/^([sg])(\d+)/, (_, kind, to) => kind + labels[to]);
    const cells = rows.flatMap(({ cells }, row) =>
      [...grammar.lookaheads, ...grammar.nonterminals].map((symbol) => [
        `${grammar.isTerminal(symbol) ? "ACTION" : "GOTO"}[${labels[row]}, ${symbol}]`,
        (cells[symbol] ?? []).map(renamed),
      ]),
    );
    const answers = Object.fromEntries(cells.map(([field, actions]) => [field, actions.join("/")]));
    expectToPass(grammar, topic, answers);
    expectToPass(grammar, topic, grammar.ask("solution", topic).answers);
    const filled = cells.filter(([, actions]) => actions.length > 0);
    for (const [field, actions] of times(8, (at) => dice.pick(at < 2 ? cells : filled))) {
      const move = `${field.startsWith("GOTO") ? "g" : "s"}${dice.pick(labels)}`;
      const others = actions.filter((action) => action === move || action[0] !== move[0]);
      const changed = dice.oneIn(3)
        ? toggled(actions, `r${1 + dice.below(grammar.rules.length - 1)}`)
        : toggled(others, move);
      expectCaught(grammar, topic, answers, field, changed.join("/"));
    }
  });
});

test("item sets pass in any order, and any one item or lookahead more or less is caught", () => {
  forSeeds(150, (dice) => {
    const grammar = load(
      textOf(randomRules(dice).map((sides) => [...new Map(sides.map((rhs) => [`${rhs}`, rhs])).values()])),
    );
    const topic = { exercise: "items", method: dice.pick(LR_CLASS_IDS) };
    const { states, total } = grammar.ask("states", topic);
    if (total > 40) return;
    const hasLookaheads = LR_CLASS_IDS.indexOf(topic.method) > 1;
    const isUsual = dice.oneIn(2);
    const labels = isUsual
      ? times(total, (at) => at)
      : shuffled(
          dice,
          times(total, (at) => at + 50),
        );
    const typed = (items) =>
      shuffled(dice, items)
        .map(({ rule, dot, lookaheads }) => {
          const { lhs, rhs } = grammar.rules[rule];
          const core = `${lhs} -> ${rhs.toSpliced(dot, 0, ".").join(dice.pick(["", " "]))}`;
          return hasLookaheads ? `[${core}, ${lookaheads.join(dice.pick([..."/| ,"]))}]` : core;
        })
        .join("\n");
    const sets = states.map(({ kernel, closure }, at) => [`I${labels[at]}`, [...kernel, ...closure]]);
    const answers = Object.fromEntries(sets.map(([field, items]) => [field, typed(items)]));
    expectToPass(grammar, topic, answers);
    expectToPass(grammar, topic, grammar.ask("solution", topic).answers);

    for (const [field, items] of times(5, () => dice.pick(sets))) {
      const item = dice.pick(items);
      const { number, rhs } = dice.pick(grammar.rules);
      const added = { rule: number, dot: dice.below(rhs.length + 1), lookaheads: ["$"] };
      const isNew = !items.some(({ rule, dot }) => rule === added.rule && dot === added.dot);
      const others = items.filter((each) => each !== item);
      let changed = isNew && dice.oneIn(2) ? [...items, added] : others;
      if (hasLookaheads && dice.oneIn(2))
        changed = [
          ...others,
          { ...item, lookaheads: toggled(item.lookaheads, dice.pick(grammar.lookaheads)) },
        ];
      const attempt = { ...topic, answers: { ...answers, [field]: typed(changed) } };
      const wrong = grammar.ask("mark", attempt).marks.filter(({ status }) => status !== "right");
      // With the student's own numbers, nothing tells which of two equal sets is the changed one.
      const areTwins =
        !isUsual && wrong.length === 2 && wrong.every(({ slips }) => slips[0].slip === "repeated-state");
      if (areTwins) expect(wrong.map((mark) => mark.field)).toContain(field);
      else expect(wrong.map((mark) => mark.field)).toEqual([changed.length === 0 ? "states" : field]);
      if (areTwins) continue;
      const { fill } = grammar.ask("hint", { ...attempt, field: wrong[0].field });
      expectToPass(grammar, topic, { ...attempt.answers, ...fill });
    }
  });
});

/** Every move that can be made, with the configuration that it leads to. */
function nextMoves(grammar, exercise, tokens, [symbols, read]) {
  const rules = grammar.rules.slice(1);
  if (exercise === "shift-reduce") {
    const reductions = rules
      .filter(({ body }) => body.every((symbol, at) => symbols[symbols.length - body.length + at] === symbol))
      .map(({ number, lhs, body }) => [
        `r${number}`,
        [[...symbols.slice(0, symbols.length - body.length), lhs], read],
      ]);
    return read < tokens.length ? [["s", [[...symbols, tokens[read]], read + 1]], ...reductions] : reductions;
  }
  const at = symbols[exercise === "leftmost" ? "findIndex" : "findLastIndex"](
    (each) => !grammar.isTerminal(each),
  );
  return rules
    .filter(({ lhs }) => lhs === symbols[at])
    .map(({ number, body }) => [`${number}`, [symbols.toSpliced(at, 1, ...body), 0]]);
}

test("a move is a dead end just if no parse is left, and hints lead to one", () => {
  const seen = { alive: 0, dead: 0 };
  forSeeds(150, (dice) => {
    const grammar = randomGrammar(dice);
    if (grammar.rules.some(({ body }) => body.includes("$"))) return;
    const exercise = dice.pick(["leftmost", "rightmost", "shift-reduce"]);
    const inputs = randomInputs(dice, grammar, 6, 5);
    const { results } = grammar.ask("recognize", { inputs: inputs.map((each) => each.join(" ")) });
    const tokens = inputs.findLast((_, at) => results[at].accepted);
    if (!tokens) return;
    const topic = { exercise, input: tokens.join(" ") };
    const isBottomUp = exercise === "shift-reduce";
    const isDone = ([symbols, read]) =>
      isBottomUp ? read === tokens.length && `${symbols}` === grammar.start : `${symbols}` === `${tokens}`;
    const findsParse = (from) => {
      const reached = new Map([[`${from}`, from]]);
      for (const configuration of reached.values()) {
        if (isDone(configuration)) return true;
        if (reached.size > 1000) return false;
        for (const [, next] of nextMoves(grammar, exercise, tokens, configuration))
          reached.set(`${next}`, next);
      }
      return false;
    };
    const start = [isBottomUp ? [] : [grammar.start], 0];
    const play = (moves) =>
      moves.reduce((now, move) => new Map(nextMoves(grammar, exercise, tokens, now)).get(move), start);
    expect(isDone(play(grammar.ask("solution", topic).answers.moves.split(" ")))).toBe(true);

    let moves = [];
    for (let steps = 0; steps < 5; ++steps) {
      const choices = nextMoves(grammar, exercise, tokens, play(moves));
      if (choices.length === 0) break;
      const [move, next] = dice.pick(choices);
      const { position, passed } = grammar.ask("mark", {
        ...topic,
        answers: { moves: [...moves, move].join(" ") },
      });
      expect([position.symbols, position.read, passed]).toEqual([...next, isDone(next)]);
      ++seen[position.deadEnd === undefined ? "alive" : "dead"];
      if (position.deadEnd === undefined) moves.push(move);
      else expect([position.deadEnd, findsParse(next)]).toEqual([moves.length, false]);
    }
    for (let hints = 0; !isDone(play(moves)); ++hints) {
      expect(hints).toBeLessThan(200);
      const { fill } = grammar.ask("hint", { ...topic, answers: { moves: moves.join(" ") }, field: "moves" });
      expect(fill.moves.split(" ").slice(0, -1)).toEqual(moves);
      moves = fill.moves.split(" ");
    }
  });
  expect(Math.min(seen.alive, seen.dead)).toBeGreaterThan(100);
});

test("a written grammar passes just if it has the property and no sentence tells it apart", () => {
  const PROPERTIES = {
    "no-left-recursion": (grammar) => grammar.ask("analyze").leftRecursive.length === 0,
    ...Object.fromEntries(
      ["ll1", "slr1", "lalr1", "lr1"].map((name) => [
        name,
        (grammar) => grammar.ask("classify").classes[name],
      ]),
    ),
  };
  forSeeds(60, (dice) => {
    const [given, written] = times(2, () => randomGrammar(dice));
    const goal = dice.pick(Object.keys(PROPERTIES));
    const reply = given.ask("mark", { exercise: "write", goal, answers: { grammar: written.text } });
    expect(reply.written.meetsGoal).toBe(PROPERTIES[goal](written));
    const { verdict, witness } = reply.written.comparison;
    expect(reply.passed).toBe(reply.written.meetsGoal && verdict !== "different");
    if (verdict !== "different") return;
    const accepts = (grammar) =>
      grammar.ask("recognize", { inputs: [witness.join(" ")] }).results[0].accepted;
    expect(accepts(given)).toBe(!accepts(written));
  });
});

test.each([
  { exercise: "sets" },
  ...["ll1", ...LR_CLASS_IDS, "precedence"].map((method) => ({ exercise: "table", method })),
  { exercise: "items", method: "lalr1" },
  { exercise: "rightmost" },
  ...["language", "no-left-recursion", "left-factored", "no-epsilon", "chomsky", "ll1", "slr1", "lr1"].map(
    (goal) => ({
      exercise: "write",
      goal,
    }),
  ),
])("an invented grammar suits its exercise, whose solution passes: %j", (topic) => {
  const texts = times(12, (seed) => engine.call({ op: "invent", seed, ...topic }).grammar);
  expect(new Set(texts).size).toBeGreaterThan(8);
  for (const grammar of texts.slice(0, topic.goal ? 3 : 12).map(load)) {
    expect(grammar.ask("read").diagnostics).toEqual([]);
    if (topic.method) expect(grammar.ask("classify").classes[topic.method]).toBe(true);
    expect(grammar.ask("mark", topic).passed).toBe(false);
    if (topic.goal)
      expect(grammar.ask("mark", { ...topic, answers: { grammar: grammar.text } }).passed).toBe(
        topic.goal === "language",
      );
    expectToPass(grammar, topic, grammar.ask("solution", topic).answers);
  }
});
