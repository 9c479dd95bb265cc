// Backtracking, recursive descent, recovery, actions and transformations, worked out by hand.
import { describe, expect, test } from "vitest";
import { applyFix } from "../../../web/core/text.ts";
import { ask, engine } from "./engines.ts";

const LL = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";
const LR = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
const parse = (grammar, method, input, more) => ask("parse", grammar, { method, input, ...more });
const leaves = ({ tree }) =>
  tree.nodes
    .filter((node) => node.fate || "token" in node)
    .map((node) => node.symbol + (node.fate ? `:${node.fate}` : ""))
    .join(" ");

describe("backtracking", () => {
  const grammar = "S -> c A d\nA -> a b | a";

  test("takes the Dragon Book's steps on cad, and rewinds the input", () => {
    const { steps } = ask("steps", grammar, { method: "backtrack", input: "cad" });
    expect(steps.map(({ action, rule, position }) => `${action}${rule ?? ""}@${position}`).join(" ")).toBe(
      "expand1@0 match@0 expand2@1 match@1 backtrack@2 expand3@1 match@1 match@2 accept@3",
    );
    expect(steps[4].choicePoints).toEqual([{ step: 2, position: 1, rule: 2, next: 3, left: 1 }]);
  });

  test("gives each attempt its own tree", () => {
    const { tree } = ask("tree", grammar, { method: "backtrack", input: "cad", step: 3 });
    expect(tree.attempt).toEqual({ first: 0, last: 4, undoneFrom: 2 });
    expect(tree.nodes.map((node) => node.symbol).join("")).toBe("ScAabd");
    expect(
      parse(grammar, "backtrack", "cad")
        .tree.nodes.map((node) => node.symbol)
        .join(""),
    ).toBe("ScAad");
  });

  test("reports the furthest place that any attempt reached", () => {
    expect(parse(grammar, "backtrack", "c a c").errors).toMatchObject([
      { position: 2, expected: ["d", "b"] },
    ]);
  });

  test("stops on left recursion only where it would really go on for ever", () => {
    expect(parse("E -> id | E + id", "backtrack", "id + id + id").accepted).toBe(true);
    expect(parse("E -> id | E + id", "backtrack", "id +").stopped).toBe("loop");
    expect(parse(LR, "backtrack", "id + id * id", { cutoff: true }).accepted).toBe(true);
    expect(parse(LR, "backtrack", "id + * id", { cutoff: true })).not.toHaveProperty("stopped");
  });
});

test("recursive descent stands on the line of each call", () => {
  const grammar = "S -> a A c\nA -> b | ε";
  const { lines } = ask("procedures", grammar);
  const where = ({ calls, returned }) =>
    calls
      .map(
        ({ procedure, line }) =>
          `${procedure ?? "main"}:${lines[line].kind} ${lines[line].terminals ?? lines[line].symbol}`,
      )
      .concat(returned)
      .join(" > ");
  expect(ask("steps", grammar, { method: "descent", input: "a c" }).steps.map(where)).toEqual([
    "main:call S > S:choice a",
    "main:call S > S:scan a",
    "main:call S > S:call A > A:choice c",
    "main:call S > S:scan c > A",
    "main:scan $ > S",
  ]);
});

test("an LL(k) error is at the first token that no entry agrees with", () => {
  const grammar = "S -> a a b | a a c";
  expect(parse(grammar, "llk", "a a a").errors).toMatchObject([{ position: 2, expected: ["b", "c"] }]);
  expect(ask("table", grammar, { method: "llk" })).toMatchObject({
    k: 3,
    strong: true,
    columns: ["a a b", "a a c"],
  });
});

describe("recovery", () => {
  test("the synch entries are those of the Dragon Book's figure 4.22", () => {
    const { rows } = ask("table", LL, { method: "ll1", synch: true });
    expect(rows.map(({ synch }) => synch.join(" "))).toEqual([") $", "", "+ ) $", "", "+ * ) $"]);
  });

  test("the tree shows what was skipped, missing, assumed and inserted", () => {
    expect(leaves(parse(LL, "ll1", "+ id * + id", { recovery: "panic" }))).toBe(
      "+:skipped id * F:missing + id",
    );
    expect(leaves(parse(LR, "slr1", "id + + id", { recovery: "panic" }))).toBe("id + T:assumed + id");
    for (const [grammar, method] of [
      [LL, "ll1"],
      [LR, "lalr1"],
    ]) {
      expect(leaves(parse(grammar, method, "( id + id", { recovery: "phrase" }))).toBe(
        "( id + id ):inserted",
      );
    }
  });

  test("a routine set from the table is used, changed and removed", () => {
    const cell = { method: "ll1", row: 4, symbol: "+" };
    const set = (grammar, routine) =>
      applyFix(grammar, ask("set-routine", grammar, { ...cell, ...routine }).fix);
    const grammar = set(set(LL, { remedy: "pop" }), {
      remedy: "insert",
      terminal: "id",
      message: 'an "operand"',
    });
    expect(grammar).toBe(`%recover F + insert id "an \\"operand\\""\n${LL}`);
    const result = parse(grammar, "ll1", "id * + id", { recovery: "phrase" });
    expect(result.errors).toMatchObject([{ position: 2, message: 'an "operand"' }]);
    expect(leaves(result)).toBe("id * id:inserted + id");
    const { steps } = ask("steps", grammar, { method: "ll1", input: "id * + id", recovery: "phrase" });
    expect(steps.find(({ action }) => action === "insert").cell).toEqual({ row: 4, symbol: "+" });
    expect(set(grammar, {})).toBe(LL);
  });

  test("an LR cell's routine is set by its state, in yacc as a comment", () => {
    const source = "%%\ne : '(' e ')' | 'x' ;";
    const routine = { method: "lalr1", row: 4, symbol: "$", remedy: "insert", terminal: ")" };
    const grammar = applyFix(source, ask("set-routine", source, routine).fix);
    expect(grammar).toBe(`//%recover 4 $ insert )\n${source}`);
    expect(
      parse(grammar, "lalr1", "((x", { recovery: "phrase" }).steps.filter(({ cause }) => cause === "routine"),
    ).toHaveLength(2);
  });

  test("it gives up at a hundred errors, and says so", () => {
    const result = parse(LL, "ll1", "id + + ".repeat(150), { recovery: "panic" });
    expect(result.errors).toHaveLength(100);
    expect(result.gaveUp).toMatch(/too many errors.*100/);
  });

  test("a routine that inserts for ever is given up too", () => {
    const result = parse("%recover S $ insert a\nS -> a S | b", "ll1", "a", { recovery: "phrase" });
    expect(result).toMatchObject({ accepted: false, gaveUp: expect.any(String) });
  });

  test("global correction gives the sentence and the edits", () => {
    expect(parse("S -> a b c d", "ll1", "x a c ?", { recovery: "global" }).repair).toMatchObject({
      distance: 3,
      tokens: ["a", "b", "c", "d"],
    });
    expect(parse("S -> a b c d", "backtrack", "a c d", { recovery: "global" }).repair.edits).toEqual([
      { action: "insert", position: 1, at: 1, terminal: "b" },
    ]);
  });
});

describe("actions", () => {
  const run = (action, input = "7 2") => parse(`S -> num:a num:b {: ${action} :}`, "ll1", input);

  test.each([
    ["RESULT = a + b * -(1 - 4) % 4;", "9"],
    ["RESULT = a / b", "3.5"],
    ["RESULT = 0.1 + 0.2;", "0.3"],
    ['RESULT = "(" + a + "," + b + ")";', "(7,2)"],
    ["$$ = pair($2, nil, f()); /* swapped */", "pair(2, nil, f)"],
  ])("%s gives %s", (action, value) => {
    expect(run(action).value).toBe(value);
  });

  test.each([
    ["alert(1)", "not run"],
    ["RESULT = a; exit();", "not run"],
    ["RESULT = a.length;", "not run"],
    ["RESULT = $3;", "not run"],
    ["RESULT = a / (b - 2);", "divides by zero"],
    ["RESULT = nil * 2;", "no number"],
  ])("%s gives no value, and the reason", (action, reason) => {
    const result = run(action);
    expect(result).not.toHaveProperty("value");
    expect(result).toMatchObject({
      accepted: true,
      valueProblem: { rule: 1, message: expect.stringContaining(reason) },
    });
  });

  test("named references and the abstract tree", () => {
    const grammar = "%token NUM\n%%\ne[sum] : e[l] '+' NUM { $sum = add($l, $NUM); } | NUM ;";
    const { value, abstractTree, tree } = parse(grammar, "lalr1", "1+2+3");
    expect(value).toBe("add(add(1, 2), 3)");
    expect(abstractTree.map(({ parent, label }) => `${parent}:${label}`)).toEqual([
      "null:add",
      "0:add",
      "0:3",
      "1:1",
      "1:2",
    ]);
    expect(tree.nodes.flatMap((node) => node.value ?? [])).toEqual([value, "add(1, 2)", "1"]);
  });

  test("a value that doubles on every level is cut, not built", () => {
    const { value } = parse("S -> a S:s {: RESULT = f(s, s); :} | b", "ll1", `${"a ".repeat(200)}b`, {
      nodes: 1,
    });
    expect(value).toMatch(/^f\(f\(.*…$/);
  });
});

describe("transformations", () => {
  test("patterns and an own end marker survive, and what does not is named", () => {
    const source = "%token n /[0-9]+/\n%skip /#.*/\n%left +\nS -> E $\nE -> E + n {: RESULT = 1; :} | n";
    const { grammar, lost } = ask("transform", source, { name: "make-ll1" });
    expect(lost).toEqual(["actions", "precedence"]);
    expect(grammar).toContain("S  → E $");
    expect(parse(grammar, "ll1", "12 + 3 # sum").accepted).toBe(true);
  });

  test("removing useless symbols keeps precedence", () => {
    const source = "%left -\n%right NEG\nE -> E - E | - E %prec NEG | id\nU -> u";
    const { grammar, lost } = ask("transform", source, { name: "remove-useless" });
    expect(lost).toEqual([]);
    expect(parse(grammar, "lalr1", "- id - id - id").steps).toEqual(
      parse(source, "lalr1", "- id - id - id").steps,
    );
  });

  test("a result past the limits is refused, and Chomsky form avoids it", () => {
    const names = Array.from({ length: 30 }, (_, at) => `n${at}`);
    const grammar = `top -> ${names.join(" ")}\n${names.map((name) => `${name} -> t${name} | ε`).join("\n")}`;
    expect(engine.call({ op: "transform", grammar, name: "remove-epsilon" }).error.code).toBe("limit");
    expect(ask("transform", grammar, { name: "chomsky" }).rules.length).toBeLessThan(2000);
  });
});
