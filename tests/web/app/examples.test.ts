// What each example of the gallery says of itself is what the engine finds.
import { expect, test } from "vitest";
import { hasTable } from "../../../web/core/catalog.ts";
import { GALLERY } from "../../../web/core/examples/examples.ts";
import { engine } from "../engine/engines.ts";

const examples = GALLERY.flatMap((group) => group.examples);

const accepted = { accepted: true, conflictSteps: 0 };

/** For each example, parts of the replies to `classify`, and to `table` and `parse` with its method. */
const CLAIMS: Record<string, { classify: object; table?: object; parse: object }> = {
  "Expressions, top-down": { classify: { classes: { ll1: true }, leftRecursive: [] }, parse: accepted },
  "Balanced brackets": { classify: { classes: { ll1: true } }, parse: accepted },
  "Optional parts": {
    classify: { classes: { ll1: true }, nullable: ["Access", "Storage"] },
    parse: accepted,
  },
  "A common prefix": {
    classify: { classes: { ll1: false, slr1: true }, verdicts: { ll1: { example: { actions: [1, 2] } } } },
    parse: { accepted: true, conflictSteps: 1 },
  },
  "Left recursion": { classify: { leftRecursive: ["List"] }, parse: { accepted: false, stopped: "loop" } },
  "Trial and error": { classify: { classes: { ll1: false }, llk: null }, parse: accepted },
  Procedures: { classify: { classes: { ll1: true } }, parse: accepted },
  "Lookahead in context": {
    classify: { llk: 2, lookahead: { strongK: null } },
    table: { k: 2, strong: false, conflicts: { cells: 0 } },
    parse: accepted,
  },
  "Nested lists": { classify: { classes: { lr0: true } }, parse: accepted },
  "Expressions, bottom-up": { classify: { classes: { lr0: false, slr1: true } }, parse: accepted },
  "An automaton at work": { classify: { classes: { lalr1: true } }, table: { states: 7 }, parse: accepted },
  "Pointer assignment": {
    classify: { classes: { slr1: false, lalr1: true }, verdicts: { slr1: { conflicts: 1 } } },
    parse: accepted,
  },
  "States that must not merge": {
    classify: {
      classes: { lalr1: false, lr1: true },
      verdicts: { lalr1: { example: { actions: ["r5", "r6"], row: 6 } } },
    },
    parse: { accepted: false, conflictSteps: 1 },
  },
  "A yacc calculator": {
    classify: { verdicts: { lalr1: { member: false, remaining: 0 } } },
    parse: accepted,
  },
  "Operator precedence": { classify: { classes: { precedence: true } }, parse: accepted },
  "Levels from declarations": {
    classify: { verdicts: { lalr1: { member: false, remaining: 0 } } },
    parse: accepted,
  },
  "Every way to bracket": { classify: { classes: { lr1: false } }, parse: { accepted: true, trees: "5" } },
  "Who has the telescope?": { classify: { classes: { lr1: false } }, parse: { accepted: true, trees: "2" } },
  JSON: { classify: { classes: { ll1: true } }, parse: { ...accepted, tokenCount: 17 } },
  "A small language": { classify: { classes: { lalr1: true } }, parse: accepted },
  "Calls in EBNF": { classify: { classes: { lalr1: true } }, parse: accepted },
  "Panic mode": {
    classify: { classes: { ll1: true } },
    parse: { errors: [{ found: "=" }, { found: ";" }, { found: "num" }] },
  },
  "Local repairs": {
    classify: { classes: { ll1: true } },
    parse: { errors: [{ message: "An operand is missing" }, { found: ";" }] },
  },
  "The nearest sentence": {
    classify: { classes: { lalr1: true } },
    parse: { errors: [{ position: 2 }], repair: { edits: [{ position: 0, terminal: "(" }] } },
  },
  "A calculator": { classify: { classes: { lalr1: true } }, parse: { ...accepted, value: "42" } },
  "An abstract tree": { classify: { classes: { lalr1: true } }, parse: { value: "add(a, mul(b, c))" } },
  "The dangling else": {
    classify: { classes: { lr1: false } },
    table: { conflicts: { shiftReduce: 1, reduceReduce: 0 } },
    parse: { accepted: true, conflictSteps: 1 },
  },
  Palindromes: { classify: { classes: { lr1: false } }, parse: { accepted: false } },
  "A syntax error": {
    classify: { classes: { lalr1: true } },
    parse: { accepted: false, errors: [{ found: ")", expected: ["id"] }] },
  },
  "Useless symbols": {
    classify: { unreachable: ["Island"], unproductive: ["Endless"], cyclic: ["Ping", "Pong"] },
    parse: { accepted: true },
  },
};

test("every example has its claims listed", () => {
  expect(examples.map(({ title }) => title)).toEqual(Object.keys(CLAIMS));
});

test.each(examples)("$title", ({ title, grammar, method, input, recovery }) => {
  const claims = CLAIMS[title];
  expect(engine.call({ op: "classify", grammar })).toMatchObject({ ok: true, ...claims?.classify });
  const ok = hasTable(method);
  expect(engine.call({ op: "table", grammar, method })).toMatchObject({ ok, ...claims?.table });
  expect(engine.call({ op: "parse", grammar, method, input, recovery })).toMatchObject({
    ok: true,
    ...claims?.parse,
  });
});

test.each(examples.filter(({ title }) => title !== "Useless symbols"))(
  "$title has no diagnostics",
  ({ grammar }) => {
    expect(engine.call({ op: "read", grammar })).toMatchObject({ ok: true, diagnostics: [] });
  },
);

test.each(['"\\u00e9\\/"', "[-0.5E+3, null]", "{}", "01", "1.", "[1,]", '"\\x"', '"a\nb"', '{"a" 1}'])(
  "the JSON example agrees with JSON.parse on %j",
  async (input) => {
    const grammar = examples.find(({ title }) => title === "JSON")?.grammar ?? "";
    const accepted = await new Response(input).json().then(
      () => true,
      () => false,
    );
    expect(engine.call({ op: "parse", grammar, method: "ll1", input })).toMatchObject({ accepted });
  },
);
