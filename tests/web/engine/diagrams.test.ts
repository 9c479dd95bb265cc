// The structure of railroad diagrams: their shapes, and that their paths spell the grammar's language.
import { expect, test } from "vitest";
import { layOutDiagram, trackInWords } from "../../../web/export/diagrams/layout.ts";
import { ask } from "./engines.ts";
import { forSeeds, load, randomGrammar, times } from "./random.ts";

const shapes = (grammar, more) =>
  Object.fromEntries(
    ask("diagrams", grammar, more).diagrams.map(({ name, track }) => [name, trackInWords(track)]),
  );

test("direct recursion at one end becomes a loop, and any other stays as it is written", () => {
  expect(
    shapes(`E -> E + T | E - T | T
T -> F * T | F
F -> - F | ( E ) | P
P -> P [ E ] | id
L -> x L | ε
A -> A + A | ( A ) | id
U -> U u`),
  ).toEqual({
    E: "(one or more of T, separated by (+ or -))",
    T: "(one or more of F, separated by *)",
    F: "(optionally (one or more of -)) (( E ) or P)",
    P: "id (optionally (one or more of [ E ]))",
    L: "(optionally (one or more of x))",
    A: "(A + A or ( A ) or id)",
    U: "U u",
  });
});

test.each([
  ["ebnf", 'list = "[" [ item { "," item } ] "]" ;\nitem = ( "a" | "b" )+ | list ;'],
  ["antlr", "grammar L;\nlist : '[' (item (',' item)*)? ']' ;\nitem : ('a' | 'b')+ | list ;"],
  ["abnf", 'list = "[" [item *("," item)] "]"\nitem = 1*(%s"a" / %s"b") / list\n'],
  ["lark", 'list: "[" [item ("," item)*] "]"\nitem: ("a" | "b")+ | list\n'],
  ["nearley", 'list -> "[" (item ("," item):*):? "]"\nitem -> ("a" | "b"):+ | list\n'],
])("the operators of %s are drawn in place, and their helper rules have no diagram", (notation, grammar) => {
  expect(shapes(grammar, { notation })).toEqual({
    list: "[ (optionally (one or more of item, separated by ,)) ]",
    item: "((one or more of (a or b)) or list)",
  });
  expect(ask("diagrams", grammar, { notation, from: 1, count: 1 })).toMatchObject({
    total: 2,
    names: ["list", "item"],
    diagrams: [{ name: "item", usedBy: ["list"] }],
  });
});

test("an action in the middle of a rule is not drawn", () => {
  expect(shapes("%%\ns: 'a' { f(); } 'b';")).toEqual({ s: "a b" });
});

test("nested repetitions stay small, and a diagram past a limit is left out alone", () => {
  const nested = (depth) => `s = ${"( ".repeat(depth)}"a"${' "b" )+'.repeat(depth)} ;\nt = s ;`;
  expect(layOutDiagram(ask("diagrams", nested(40)).diagrams[0].track).boxes).toHaveLength(41);
  const wide = `s -> ${times(20_000, (at) => `a b t${at}`).join(" | ")}\nt -> s`;
  for (const grammar of [nested(200), wide])
    expect(ask("diagrams", grammar).diagrams.map(({ track }) => track?.kind)).toEqual([
      undefined,
      "nonterminal",
    ]);
});

const LONGEST = 4;

const followedBy = (heads, tails) =>
  new Set(
    [...heads]
      .flatMap((head) => [...tails].map((tail) => head + tail))
      .filter(({ length }) => length <= LONGEST),
  );

/** A loop's separator is drawn on the track that leads back, where two symbols would be met in the wrong order. */
const readsBothWays = ({ kind, parts = [] }) =>
  kind === "sequence" || kind === "loop" ? parts.length === 0 : parts.every(readsBothWays);

/** The short strings that each nonterminal's track spells. Every terminal is one character. */
function languages(tracks) {
  const known = new Map(tracks.map(([name]) => [name, new Set()]));
  function strings({ kind, symbol, parts }) {
    if (kind === "terminal") return new Set([symbol]);
    if (kind === "nonterminal") return known.get(symbol);
    const sets = parts.map(strings);
    if (kind === "sequence") return sets.reduce(followedBy, new Set([""]));
    if (kind === "choice") return new Set(sets.flatMap((set) => [...set]));
    if (kind === "optional") return new Set(["", ...sets[0]]);
    expect(readsBothWays(parts[1])).toBe(true);
    const round = followedBy(sets[1], sets[0]);
    return times(LONGEST, () => round).reduce((all) => new Set([...all, ...followedBy(all, round)]), sets[0]);
  }
  for (let grew = true; grew; ) {
    grew = false;
    for (const [name, track] of tracks) {
      const found = strings(track);
      grew ||= found.size > known.get(name).size;
      known.set(name, found);
    }
  }
  return known;
}

function expectSameLanguages(grammar) {
  const leaf = (symbol) => ({ kind: grammar.isTerminal(symbol) ? "terminal" : "nonterminal", symbol });
  const ofRules = languages(
    grammar.nonterminals.map((name) => [
      name,
      {
        kind: "choice",
        parts: grammar.rulesOf(name).map(({ rhs }) => ({ kind: "sequence", parts: rhs.map(leaf) })),
      },
    ]),
  );
  const drawn = languages(grammar.ask("diagrams", {}).diagrams.map(({ name, track }) => [name, track]));
  expect(drawn.has(grammar.start)).toBe(true);
  for (const [name, strings] of drawn)
    expect([...strings].sort(), name).toEqual([...ofRules.get(name)].sort());
}

test("the diagrams of random rules spell what the rules derive", () => {
  forSeeds(300, (dice) => expectSameLanguages(randomGrammar(dice)));
});

test("the diagrams of random EBNF spell what its plain rules derive", () => {
  forSeeds(200, (dice) => {
    function expression(depth) {
      if (depth === 0 || dice.oneIn(4)) return dice.pick(['"a"', '"a"', '"b"', "s", "t"]);
      const [one, other] = [expression(depth - 1), expression(depth - 1)];
      const forms = [`${one} ${other}`, `( ${one} | ${other} )`, `( ${one} )?`, `( ${one} )*`, `( ${one} )+`];
      return dice.pick([...forms, `${one} ( ${other} ${one} )*`]);
    }
    const rule = (name) => `${name} ::= ${expression(3)} | ${expression(1)}\n`;
    expectSameLanguages(load(`%notation ebnf\n${rule("s")}${rule("t")}`));
  });
});
