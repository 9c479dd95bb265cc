// What the engine tells the page about a parse, so that the page need not work it out.
import { expect, test } from "vitest";
import { ask, engine } from "./engines.ts";

const EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

test("the handle of a rule that ends in $ is without the $", () => {
  const grammar = "S -> E $\nE -> E + id | id";
  const { steps } = ask("steps", grammar, { method: "lalr1", input: "id + id" });
  const handles = steps
    .filter(({ handle }) => handle !== undefined)
    .map(({ stack, handle }) => stack.slice(-handle).join(" "));
  expect(handles).toEqual(["id", "E + id", "E"]);
  const { position } = ask("exercise", grammar, {
    exercise: "shift-reduce",
    input: "id",
    answers: { moves: "s r3" },
  });
  expect(position.reductions).toEqual([{ rule: 1, handle: 1 }]);
});

test("a step of the precedence parser has its topmost terminal and the relation that it acts on", () => {
  const { steps } = ask("steps", EXPRESSIONS, { method: "precedence", input: "( id )" });
  expect(steps.map(({ topTerminal, relation = "" }) => topTerminal + relation)).toEqual([
    "$<",
    "(<",
    "id>",
    "(=",
    ")>",
    "$",
  ]);
});

test.each([
  ["( )", 1, ")", ["(", "id"]],
  ["id + + id", 2, "+", ["(", "id"]],
  ["id +", 2, "$", ["(", "id"]],
  ["* id", 0, "*", ["(", "id"]],
])("the precedence parser puts the error in %j where it is", (input, position, found, expected) => {
  expect(ask("parse", EXPRESSIONS, { method: "precedence", input }).errors).toMatchObject([
    { position, found, expected },
  ]);
});

test("panic mode suits LL(k) just where the k in use is 1", () => {
  const [ll1, ll2] = ["S -> a S | b", "S -> a a | a b"];
  const parsing = { method: "llk", recovery: "panic", recoveryIfSuited: true, input: "c b" };
  const causes = (grammar) => ask("parse", grammar, parsing).steps.map(({ cause }) => cause);
  expect(ask("recoveries", ll1, { method: "llk" }).obstacles).toEqual({});
  expect(causes(ll1)).toContain("panic");
  expect(ask("recoveries", ll2, { method: "llk" }).obstacles).toEqual({
    panic: "needs k = 1",
    phrase: "needs k = 1",
  });
  expect(causes(ll2)).not.toContain("panic");
  expect(engine.call({ op: "parse", grammar: ll2, ...parsing, recoveryIfSuited: false }).error.code).toBe(
    "not-applicable",
  );
});

test("repairs may insert a terminal called error, unless it is yacc's", () => {
  const inserted = (grammar, recovery) =>
    ask("parse", grammar, { method: "ll1", recovery, input: "x y z w" }).steps.some(
      ({ symbol }) => symbol === "error",
    );
  for (const recovery of ["phrase", "global"]) {
    expect(inserted("S -> error x y z w | y", recovery)).toBe(true);
    expect(inserted("%%\ns : error 'x' 'y' 'z' 'w' | 'y' ;", recovery)).toBe(false);
  }
});

test.each(["B -> B b | S", "B -> c | c", "B -> c | C\nC -> c"])(
  "the conflict of the unreachable %j counts for every k",
  (rules) => {
    expect(ask("classify", `S -> a\n${rules}`)).toMatchObject({ classes: { ll1: false }, llk: null });
  },
);
