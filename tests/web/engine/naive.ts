// The textbook definitions, coded literally and iterated until nothing changes. A grammar is what `load`
// in random.ts gives. A `$` in a rule matches the end of the input, and does not consume it.
import assert from "node:assert/strict";

/** Calls `round` until it lowers no cost. Gives the least cost of each key, or Infinity. */
export function leastCosts(round) {
  const costs = new Map();
  const cost = (...key) => costs.get(key.join(" ")) ?? Infinity;
  for (let changed = true; changed; ) {
    changed = false;
    round(cost, (key, value) => {
      if (value >= cost(...key)) return;
      costs.set(key.join(" "), value);
      changed = true;
    });
  }
  return cost;
}

/** Calls `round` until it adds nothing. Gives the set of each key. */
function leastSets(round) {
  const sets = new Map();
  const set = (key) => sets.get(key) ?? sets.set(key, new Set()).get(key);
  const size = () => [...sets.values()].reduce((sum, each) => sum + each.size, 0);
  for (let before = -1; before < size(); round(set)) before = size();
  return set;
}

export const MIRRORS = [
  { outer: "first", beside: "follow", operator: "leading", turn: (list) => list },
  { outer: "last", beside: "precede", operator: "trailing", turn: (list) => list.toReversed() },
];

/**
 * `cost(set, symbol, terminal)` is the length of a shortest chain of reasons for that member, not counting
 * the reasons for nullable symbols.
 * `cost("nullable", symbol)` is the fewest steps that derive ε.
 */
export function naiveSets(grammar) {
  const { rules, lookaheads, isTerminal, start } = grammar;
  const steps = leastCosts((cost, offer) => {
    for (const { lhs, rhs } of rules)
      offer(
        [lhs],
        rhs.reduce((sum, symbol) => sum + cost(symbol), 1),
      );
  });
  const vanish = (symbols) => symbols.every((symbol) => steps(symbol) < Infinity);
  const edge = (cost, set, symbols, terminal) =>
    Math.min(
      ...symbols.map((each, at) => (vanish(symbols.slice(0, at)) ? cost(set, each, terminal) : Infinity)),
    );
  const cost = leastCosts((cost, offer) => {
    for (const { outer, beside, operator, turn } of MIRRORS) {
      offer([beside, start, "$"], 1);
      for (const terminal of lookaheads) {
        for (const set of [outer, operator]) offer([set, terminal, terminal], 0);
        for (const { lhs, rhs, body } of rules.slice(1)) {
          offer([outer, lhs, terminal], 1 + edge(cost, outer, turn(rhs), terminal));
          const [one, two] = turn(body);
          for (const each of isTerminal(one) ? [one] : [one, two])
            offer([operator, lhs, terminal], 1 + cost(operator, each, terminal));
          turn(rhs).forEach((symbol, at, all) => {
            const rest = all.slice(at + 1);
            offer([beside, symbol, terminal], 1 + edge(cost, outer, rest, terminal));
            if (vanish(rest)) offer([beside, symbol, terminal], 1 + cost(beside, lhs, terminal));
          });
        }
      }
    }
  });
  const firstCost = (symbols, terminal) => edge(cost, "first", symbols, terminal);
  const first = (symbols) => lookaheads.filter((terminal) => firstCost(symbols, terminal) < Infinity);
  const members = (set, symbol) => lookaheads.filter((terminal) => cost(set, symbol, terminal) < Infinity);
  const predict = ({ lhs, rhs }) =>
    lookaheads.filter(
      (each) => first(rhs).includes(each) || (vanish(rhs) && cost("follow", lhs, each) < Infinity),
    );
  return { cost, steps, vanish, firstCost, first, members, predict };
}

/** `cost(left, relation, right)` is the length of a shortest chain of reasons for that relation. */
export function naiveRelations({ rules, start, lookaheads, isTerminal }, sets) {
  const bodies = [["$", start], [start, "$"], ...rules.slice(1).map(({ body }) => body)];
  return leastCosts((_, offer) => {
    for (const body of bodies) {
      for (let at = 0; at + 1 < body.length; ++at) {
        const [one, two, three] = body.slice(at);
        if (isTerminal(one)) offer([one, "=", isTerminal(two) ? two : three], 1);
        for (const each of lookaheads) {
          if (!isTerminal(two)) offer([one, "<", each], 1 + sets.cost("leading", two, each));
          if (!isTerminal(one)) offer([each, ">", two], 1 + sets.cost("trailing", one, each));
        }
      }
    }
  });
}

/** The sentences of `longest` tokens at most, each with spaces between, shortest first. */
export function naiveSentences({ rules, isTerminal, terminals, start }, longest) {
  // A string has a character for each terminal, and a final `$` if it needs the input to end there.
  const letter = (symbol) => (symbol === "$" ? "$" : String.fromCharCode(65 + terminals.indexOf(symbol)));
  const bare = (text) => (text.endsWith("$") ? text.slice(0, -1) : text);
  const strings = leastSets((set) => {
    for (const { lhs, rhs } of rules) {
      let heads = new Set([""]);
      for (const symbol of rhs) {
        const longer = new Set();
        const tails = isTerminal(symbol) ? [letter(symbol)] : set(symbol);
        for (const head of heads) {
          const room = longest - bare(head).length;
          for (const tail of tails) {
            if (!head.endsWith("$")) bare(tail).length <= room && longer.add(head + tail);
            else if (bare(tail) === "") longer.add(head);
          }
        }
        heads = longer;
      }
      for (const head of heads) set(lhs).add(head);
    }
  });
  return [...new Set([...strings(start)].map(bare))]
    .sort((one, other) => one.length - other.length || (one < other ? -1 : 1))
    .map((text) => [...text].map((each) => terminals[each.charCodeAt(0) - 65]).join(" "));
}

/** The number of trees as text, and the items that some tree uses, each as "rule dot origin position". */
export function naiveTrees(grammar, tokens) {
  const { rules, isTerminal, rulesOf } = grammar;
  const step = (phrases, symbol, from) => {
    if (!isTerminal(symbol)) return [...phrases(`${symbol} ${from}`)];
    return symbol === (tokens[from] ?? "$") ? [Math.min(from + 1, tokens.length)] : [];
  };
  const walk = (phrases, symbols, from) =>
    symbols.reduce(
      (places, symbol) => [...new Set(places.flatMap((at) => step(phrases, symbol, at)))],
      [from],
    );
  const phrases = leastSets((set) => {
    for (let from = tokens.length; from >= 0; --from) {
      for (const { lhs, rhs } of rules) for (const to of walk(set, rhs, from)) set(`${lhs} ${from}`).add(to);
    }
  });

  const used = new Set();
  const counts = new Map();
  let isInfinite = false;
  const ofRest = (rule, dot, origin, from, to) => {
    if (!walk(phrases, rule.body.slice(dot), from).includes(to)) return 0n;
    used.add(`${rule.number} ${dot} ${origin} ${from}`);
    if (dot === rule.body.length) return 1n;
    return step(phrases, rule.body[dot], from).reduce((sum, middle) => {
      const rest = ofRest(rule, dot + 1, origin, middle, to);
      return rest === 0n ? sum : sum + rest * ofPhrase(rule.body[dot], from, middle);
    }, 0n);
  };
  const ofPhrase = (symbol, from, to) => {
    const key = `${symbol} ${from} ${to}`;
    if (isTerminal(symbol)) return 1n;
    isInfinite ||= counts.get(key) === null;
    if (counts.has(key)) return counts.get(key) ?? 1n;
    counts.set(key, null);
    const count = rulesOf(symbol).reduce((sum, rule) => sum + ofRest(rule, 0, from, from, to), 0n);
    counts.set(key, count);
    return count;
  };
  const count = ofPhrase(rules[0].lhs, 0, tokens.length);
  return { count: isInfinite ? "infinite" : String(count), used };
}

/** Earley's items as a textbook has them: for each position, a set of "rule dot origin". */
export function naiveChart({ rules, rulesOf }, tokens) {
  return leastSets((set) => {
    set(0).add("0 0 0");
    for (let position = 0; position <= tokens.length; ++position) {
      for (const item of set(position)) {
        const [rule, dot, origin] = item.split(" ").map(Number);
        const next = rules[rule].body[dot];
        for (const { number } of rulesOf(next)) set(position).add(`${number} 0 ${position}`);
        if (next === (tokens[position] ?? "$"))
          set(Math.min(position + 1, tokens.length)).add(`${rule} ${dot + 1} ${origin}`);
        for (const waiting of next === undefined ? set(origin) : []) {
          const [outer, at, from] = waiting.split(" ").map(Number);
          if (rules[outer].body[at] === rules[rule].lhs) set(position).add(`${outer} ${at + 1} ${from}`);
        }
      }
    }
  });
}

/**
 * States in breadth-first order, each with its `items` and its `moves`. An item is "rule dot lookahead".
 * Without `sets` the lookaheads are all "-", which gives the LR(0) automaton.
 */
export function naiveAutomaton({ rules, rulesOf }, sets) {
  const states = [];
  const numbers = new Map();
  const stateOf = (kernel, depth) => {
    const key = kernel.toSorted().join();
    if (!numbers.has(key))
      numbers.set(key, states.push({ items: new Set(kernel), moves: new Map(), depth }) - 1);
    return numbers.get(key);
  };
  stateOf([sets ? "0 0 $" : "0 0 -"], 0);
  for (const { items, moves, depth } of states) {
    const kernels = new Map();
    for (const item of items) {
      const [rule, dot, lookahead] = item.split(" ");
      const next = rules[rule].body[dot];
      if (next === undefined) continue;
      kernels.set(next, [...(kernels.get(next) ?? []), `${rule} ${Number(dot) + 1} ${lookahead}`]);
      const rest = [...rules[rule].rhs.slice(Number(dot) + 1), lookahead];
      for (const { number } of rulesOf(next))
        for (const each of sets ? sets.first(rest) : ["-"]) items.add(`${number} 0 ${each}`);
    }
    for (const [symbol, kernel] of kernels) moves.set(symbol, stateOf(kernel, depth + 1));
  }
  return states;
}

/** A reply's tree as nested nodes. */
export function nest({ nodes, total }) {
  assert.equal(nodes.length, total);
  const byId = new Map(nodes.map((node) => [node.id, { ...node, children: [] }]));
  for (const node of byId.values()) byId.get(node.parent)?.children.push(node);
  return byId.get(nodes[0].id);
}

/** Checks that the tree derives the tokens, and gives its rules. `stands` says what a node can stand for. */
export function checkTree(grammar, tree, tokens, stands = (wanted, symbol) => wanted === symbol) {
  const leaves = [];
  const rules = [];
  const visit = ({ symbol, rule, children }, wanted) => {
    assert.ok(stands(wanted, symbol), `${symbol} stands for ${wanted}`);
    if (symbol === "$") return assert.equal(leaves.length, tokens.length);
    if (grammar.isTerminal(symbol)) return leaves.push(symbol);
    const { lhs, body } = grammar.rules[rule];
    assert.deepEqual([symbol, children.length], [lhs, body.length]);
    rules.push(rule);
    for (const [at, child] of children.entries()) visit(child, body[at]);
  };
  visit(nest(tree), grammar.start);
  assert.deepEqual(leaves, tokens);
  return rules.join(" ");
}
