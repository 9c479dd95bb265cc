// Runs the generated LR parsers, and compares them with the engine's own.
import { describe, expect, test } from "vitest";
import { GENERATED_LR_IDS, LANGUAGE_IDS } from "../../../web/core/catalog.ts";
import { ask, engine } from "./engines.ts";
import { AWKWARD, build, INPUTS, outline } from "./programs.ts";
import { forSeeds, load, randomInputs, randomRules, textOf } from "./random.ts";

/** Like `build` for JavaScript, but in this process, which is quick enough for hundreds of grammars. */
function loadScript(grammar, options) {
  const program = new Function(
    "process",
    "console",
    ask("generate", grammar, { language: "javascript", ...options }).code,
  );
  return (input) => {
    const result = { stdout: "", stderr: "" };
    const writer = (stream) => (_, line) => {
      result[stream] += `${line}\n`;
    };
    const process = { stdin: { setEncoding() {}, on: (_, handle) => handle(input) }, exitCode: undefined };
    program(process, { log: writer("stdout"), error: writer("stderr") });
    return { ...result, status: process.exitCode };
  };
}

/** Gives what became of the input. */
function expectSameParse(run, grammar, { method, conventions }, input) {
  const { accepted, stopped } = ask("parse", grammar, { method, conventions, input });
  const result = run(input);
  const stdout = accepted ? outline(grammar, method, input, { conventions }) : "";
  expect(result, input).toMatchObject({ status: accepted ? 0 : 1, stdout });
  expect(result.stderr.includes("would loop"), input).toBe(stopped === "loop");
  return stopped ?? (accepted ? "accepted" : "rejected");
}

/** Counts what became of the inputs. */
function checkRandomGrammars(seeds, makeParser) {
  const outcomes = { accepted: 0, rejected: 0, loop: 0 };
  forSeeds(seeds, (dice) => {
    const levels = [..."abc"].map((terminal) => `%${dice.pick(["left", "right", "nonassoc"])} ${terminal}\n`);
    const grammar = load((dice.oneIn(2) ? levels.join("") : "") + textOf(randomRules(dice)));
    // Bison's conventions refuse a grammar without a sentence.
    const isBison =
      dice.oneIn(3) && engine.call({ op: "read", grammar: grammar.text, conventions: "bison" }).ok;
    const options = { method: dice.pick(GENERATED_LR_IDS), conventions: isBison ? "bison" : undefined };
    grammar.ask("generate", { language: dice.pick(LANGUAGE_IDS), ...options });
    const run = makeParser(grammar.text, options);
    for (const tokens of randomInputs(dice, grammar, 6))
      outcomes[expectSameParse(run, grammar.text, options, tokens.join(" "))] += 1;
  });
  return outcomes;
}

test("on random grammars the JavaScript parser accepts, rejects and loops as the engine does", () => {
  const outcomes = checkRandomGrammars(400, loadScript);
  for (const times of Object.values(outcomes)) expect(times).toBeGreaterThan(20);
});

test.each([
  ["python", 10],
  ["cpp", 3],
])("so does the %s parser", (language, seeds) => {
  const outcomes = checkRandomGrammars(seeds, (grammar, options) => build(grammar, language, options));
  expect(Math.min(outcomes.accepted, outcomes.rejected)).toBeGreaterThan(0);
});

/** It has precedence, a conflict, a `$` to shift, and after `spin` a loop. */
const STATEMENTS = `%nonassoc <
%left +
%right ^
P -> S | quit %end %end | spin L x
S -> E | if S | if S else S
E -> E < E | E + E | E ^ E | num
N -> ε
L -> N L | ε`;

describe.each(LANGUAGE_IDS)("%s", (language) => {
  test("gives the engine's trees, whatever the symbols are called", () => {
    const options = { method: "lalr1" };
    const run = build(AWKWARD, language, options);
    const outcomes = INPUTS.map((input) => expectSameParse(run, AWKWARD, options, input));
    expect(outcomes).toEqual(INPUTS.map((_, at) => (at < 5 ? "accepted" : "rejected")));
  });

  test("follows precedence and yacc's defaults, and says what is wrong and where", () => {
    const options = { method: "ielr1", conventions: "bison" };
    const run = build(STATEMENTS, language, options);
    const outcomes = {
      "1 + 2 + 3 ^ 4 ^ 5 < 6": "accepted",
      "if if 1 else 2 $": "accepted",
      quit: "accepted",
      "1 < 2 < 3": "rejected",
      "1 $ + 2": "rejected",
      "spin x": "loop",
    };
    for (const [input, outcome] of Object.entries(outcomes))
      expect(expectSameParse(run, STATEMENTS, options, input), input).toBe(outcome);
    expect(run("1 < 2\n  < 3").stderr).toBe(
      "line 2, column 3: expected 'else', '+', '^' or the end of the input, but found '<'\n",
    );
  });
});

test("a start rule that the author wrote accepts like an added one", () => {
  for (const grammar of ["S' -> S\nS -> a S | b", "S' -> S $\nS -> a S | b"]) {
    for (const conventions of ["dragon", "bison"]) {
      const options = { method: "slr1", conventions };
      expect(expectSameParse(loadScript(grammar, options), grammar, options, "a b")).toBe("accepted");
    }
  }
});

test("comments say how each conflict was settled", () => {
  const { code, conflicts } = ask("generate", STATEMENTS, { language: "python", method: "lalr1" });
  expect(conflicts).toBe(ask("table", STATEMENTS, { method: "lalr1" }).conflicts.cells);
  expect(code).toContain(`# The table has ${conflicts} conflicts`);
  expect(code).toContain("# CONFLICT: shifting wins by default over reducing by rule 5 on 'else'.");
  expect(code).toContain("# %nonassoc forbids both shifting and reducing by rule 7 on '<'.");
  expect(code).toContain("# Precedence prefers shifting to reducing by rule 7 on '+', '^'.");
});

test("a method that is not LR gives recursive descent, and GLR is refused", () => {
  const request = { op: "generate", grammar: "S -> a S | b", language: "cpp" };
  expect(engine.call({ ...request, method: "ll1" })).toEqual(engine.call(request));
  expect(engine.call({ ...request, method: "glr" }).error.code).toBe("not-applicable");
});
