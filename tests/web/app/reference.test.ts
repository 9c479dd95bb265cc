// Each example of the syntax reference is read as the reference says.
import { expect, test } from "vitest";
import { REFERENCE } from "../../../web/app/dialogs/help/reference.ts";
import { engine } from "../engine/engines.ts";

/** Part of the reply to `read`, and an input that is accepted without meeting a conflict. */
const CLAIMS: Record<string, [object, string]> = {
  Rules: [{ notation: "textbook", start: "S", terminals: ["(", ")", "x"] }, "(x())"],
  Names: [{ nonterminals: ["<a list>", "an item", "E'"], terminals: ["|", "if", "x"] }, "if x |"],
  "Without spaces": [{ terminals: ["a", "b"] }, "aabb"],
  Tokens: [{ nonterminals: ["S"] }, "mask = 0XfF # all ones"],
  Patterns: [{ terminals: ["w"] }, "<! one > a-b <! two >"],
  Precedence: [{ nonterminals: ["E"] }, "- n - n - n"],
  Actions: [{ terminals: ["+", "num"] }, "1 + 2"],
  "Abstract trees": [{ terminals: ["+", "id"] }, "a + b"],
  "Error routines": [{ routines: [{ remedy: "skip" }, { remedy: "insert", terminal: "id" }] }, "(a)"],
  EBNF: [{ notation: "ebnf" }, "[ab, b]"],
  "ABNF, Lark and nearley": [{ notation: "abnf" }, "09:30 PM"],
  "yacc and Bison": [{ notation: "yacc" }, "12 345"],
  "Menhir, CUP, Happy, jison and Lemon": [{ notation: "menhir" }, "A COMMA A"],
  "ANTLR 4 and JFLAP": [{ notation: "antlr" }, "1+23"],
};

test("every topic has its claims listed", () => {
  expect(REFERENCE.map(({ title }) => title)).toEqual(Object.keys(CLAIMS));
});

test.each(REFERENCE)("$title", ({ title, example: grammar }) => {
  const [read, input] = CLAIMS[title];
  expect(engine.call({ op: "read", grammar })).toMatchObject({ ok: true, diagnostics: [], ...read });
  const parsed = engine.call({ op: "parse", grammar, method: "lalr1", input });
  expect(parsed).toMatchObject({ accepted: true, conflictSteps: 0 });
});

test.each([
  ["Actions", "4 + 0", "5"],
  ["Abstract trees", "a + b", "add(a, b)"],
])("the actions under %s are evaluated", (topic, input, value) => {
  const grammar = REFERENCE.find(({ title }) => title === topic)?.example ?? "";
  expect(engine.call({ op: "parse", grammar, method: "lalr1", input })).toMatchObject({ value });
});
