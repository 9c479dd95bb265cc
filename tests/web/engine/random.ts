// Seeded random grammars, small enough for naive algorithms and nasty enough to have ε, cycles, useless
// symbols and end markers. SENTENTIAL_SEEDS multiplies the number of seeds.
import { expect } from "vitest";
import { ask, callNative, engine } from "./engines.ts";

const TIMES = Number(process.env.SENTENTIAL_SEEDS ?? 1);
const NATIVE_REQUESTS = 100;

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function diceOf(seed) {
  let state = seed;
  const below = (bound) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) % bound;
  };
  return { below, oneIn: (chances) => below(chances) === 0, pick: (list) => list[below(list.length)] };
}

let asked = [];

/** A grammar as the engine reads it, with rule 0. `body` is a right side without a closing `$`. */
export function load(text) {
  const { start, augmentedStart, terminals, nonterminals, rules } = ask("read", text);
  const startIsLast = rules.every(({ lhs, rhs }) =>
    rhs.every((symbol, at) => symbol !== start || (lhs === start && at === rhs.length - 1)),
  );
  const grammar = {
    text,
    start,
    terminals,
    nonterminals,
    lookaheads: [...terminals, "$"],
    rules: [{ lhs: augmentedStart, rhs: [start] }, ...rules].map(({ lhs, rhs }, number) => {
      const closes = startIsLast && lhs === start && rhs.at(-1) === "$";
      return { number, lhs, rhs, body: closes ? rhs.slice(0, -1) : rhs };
    }),
    isTerminal: (symbol) => symbol === "$" || terminals.includes(symbol),
    rulesOf: (symbol) => grammar.rules.filter(({ lhs }) => lhs === symbol),
    ask(op, more) {
      asked.push({ op, grammar: text, ...more });
      return ask(op, text, more);
    },
  };
  return grammar;
}

/** Runs `check` once for each seed. Then repeats a sample of its requests natively, under the sanitizers. */
export function forSeeds(count, check) {
  const sample = [];
  for (let seed = 1; seed <= count * TIMES; ++seed) {
    const dice = diceOf(seed);
    asked = [];
    try {
      check(dice);
    } catch (error) {
      throw new Error(`Seed ${seed}, after ${JSON.stringify(asked.at(-1))}\n${error.message}`, {
        cause: error,
      });
    }
    if (asked.length > 0 && sample.length < NATIVE_REQUESTS * TIMES) sample.push(dice.pick(asked));
  }
  expect(callNative(sample)).toEqual(sample.map((request) => engine.call(request)));
}

/** `rules` has the right sides of A, B and so on. */
export const textOf = (rules) =>
  rules
    .map((sides, at) => `${"ABCDE"[at]} -> ${sides.map((rhs) => rhs.join(" ") || "ε").join(" | ")}\n`)
    .join("");

/** One grammar in eight ends its start rules with `$`, and one in twelve may have `$` anywhere. */
export function randomRules(dice) {
  const nonterminals = [..."ABCDE"].slice(0, 1 + dice.below(5));
  const terminals = [..."abc"].slice(0, 1 + dice.below(3));
  const closes = dice.oneIn(8);
  const inner = closes && nonterminals.length > 1 ? nonterminals.slice(1) : nonterminals;
  if (dice.oneIn(12)) terminals.push("%end");
  const leansRight = closes || dice.oneIn(3);
  const symbol = (isLast) => dice.pick(dice.oneIn(leansRight && !isLast ? 5 : 2) ? inner : terminals);
  return nonterminals.map((lhs) =>
    times(1 + dice.below(3), () => {
      const length = dice.below(dice.oneIn(3) ? 5 : 4);
      const rhs = times(length, (at) => symbol(at === length - 1));
      return closes && lhs === "A" ? [...rhs, dice.oneIn(5) ? "A" : "%end"] : rhs;
    }),
  );
}

export const randomGrammar = (dice) => load(textOf(randomRules(dice)));

/** No right side is empty or has two nonterminals side by side. */
export function randomOperatorGrammar(dice) {
  const nonterminals = [..."ABCD"].slice(0, 1 + dice.below(4));
  const terminals = [..."abcdefg"].slice(0, 2 + dice.below(6));
  const rules = nonterminals.map(() =>
    times(1 + dice.below(3), () => {
      const rhs = [];
      for (let left = 1 + dice.below(4); left > 0; --left)
        rhs.push(dice.pick(nonterminals.includes(rhs.at(-1)) || dice.oneIn(2) ? terminals : nonterminals));
      return rhs;
    }),
  );
  return load((dice.oneIn(6) ? "S -> A %end\n" : "") + textOf(rules));
}

/** Short inputs: the results of random derivations, and a copy of each with one token changed. */
export function randomInputs(dice, grammar, count, longest = 9) {
  const inputs = new Map([["", []]]);
  for (let tries = 0; tries < 6 * count && inputs.size < count; ++tries) {
    const tokens = [];
    const pending = [grammar.start];
    for (let steps = 0; pending.length > 0 && steps < 8 * longest; ++steps) {
      const symbol = pending.shift();
      if (!grammar.isTerminal(symbol)) pending.unshift(...dice.pick(grammar.rulesOf(symbol)).body);
      else if (symbol !== "$") tokens.push(symbol);
    }
    if (tokens.length > longest && !dice.oneIn(6)) continue;
    const whole = tokens.slice(0, longest);
    const added =
      grammar.terminals.length > 0 ? times(dice.below(2), () => dice.pick(grammar.terminals)) : [];
    const changed = whole.toSpliced(dice.below(whole.length + 1), dice.below(2), ...added);
    for (const each of [whole, changed]) inputs.set(each.join(" "), each);
  }
  return [...inputs.values()];
}
