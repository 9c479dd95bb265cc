// Compiles and runs the generated recursive-descent parsers, and compares them with the engine's own.

import { describe, expect, test } from "vitest";
import { LANGUAGE_IDS } from "../../../web/core/catalog.ts";
import { ask, engine } from "./engines.ts";
import { AWKWARD, build, INPUTS, outline } from "./programs.ts";

const TAILS = "E -> T E'\nE' -> + T E' | - T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | num";
const LEFT_RECURSIVE = "E -> E + T | E - T | T\nT -> T * F | F\nF -> ( E ) | num";

describe.each(LANGUAGE_IDS)("%s", (language) => {
  test("accepts what the engine accepts, with its tree, whatever the symbols are called", () => {
    const run = build(AWKWARD, language);
    const verdicts = INPUTS.map((input) => ask("parse", AWKWARD, { method: "ll1", input }).accepted);
    expect(verdicts).toEqual(INPUTS.map((_, at) => at < 5));
    for (const [at, input] of INPUTS.entries()) {
      const stdout = verdicts[at] ? outline(AWKWARD, "ll1", input) : "";
      expect(run(input), input).toMatchObject({ status: verdicts[at] ? 0 : 1, stdout });
    }
  });

  test("takes an end marker, ε and pasted signs just where the engine does", () => {
    const grammar = "%skip /#.*/\nS -> E | ε\nE -> id R\nR -> or E | and E | * E | - E | ε";
    const run = build(grammar, language);
    const good = ["a or b $", "a ⊣ # end", "$", "ε", " λ $\n", "a ∗ b − c", "a\u2009or\u200bb"];
    const bad = ["a $ or b", "a $ $", "$ a", "ε a", "a ε", "ε ε", "a or $"];
    for (const input of [...good, ...bad]) {
      expect(ask("parse", grammar, { method: "ll1", input }).accepted, input).toBe(good.includes(input));
      expect(run(input).status, input).toBe(good.includes(input) ? 0 : 1);
    }
    expect(run("a b").stderr).toBe(
      "line 1, column 3: expected 'or', 'and', '*', '-' or the end of the input, but found 'b'\n",
    );
  });

  test("with loops builds the tree of the left-recursive grammar, and names an error's place", () => {
    const run = build(TAILS, language, { loops: true });
    const input = "8 - 4 - 2 * (1 + 1) * 3";
    expect(run(input)).toMatchObject({ status: 0, stdout: outline(LEFT_RECURSIVE, "lalr1", input) });
    expect(run("1 +\n  * 2")).toMatchObject({
      status: 1,
      stderr: "line 2, column 3: expected '(' or 'num', but found '*'\n",
    });
    expect(run("1 1").status).toBe(1);
    expect(run(`${"(".repeat(1500)}1${")".repeat(1500)}`).status).toBe(0);
  });
});

test("EBNF repetition becomes a loop, and no procedure", () => {
  const grammar = 'list = "[" { item } "]" ;\nitem = "x" | list ;';
  const run = build(grammar, "javascript", { loops: true });
  expect(run("[x x]").stdout).toBe("list\n  [\n  item\n    x\n  item\n    x\n  ]\n");
  expect(run("[x").status).toBe(1);
});

test("a grammar that is not LL(1) gets the reason", () => {
  expect(engine.call({ op: "generate", grammar: LEFT_RECURSIVE, language: "python" }).error).toMatchObject({
    code: "not-applicable",
    message: expect.stringContaining("“E”, which is left-recursive, on “(” both rule 1 and rule 2"),
  });
});
