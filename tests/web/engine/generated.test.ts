// Compiles and runs the generated parsers, and compares them with the engine's own.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { LANGUAGE_IDS } from "../../../web/core/catalog.ts";
import { ask, engine } from "./engines.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-"));
afterAll(() => rmSync(folder, { recursive: true }));

function build(grammar, language, loops) {
  const file = join(folder, { python: "p.py", javascript: "p.js", cpp: "p.cpp" }[language]);
  writeFileSync(file, ask("generate", grammar, { language, loops }).code);
  if (language === "cpp")
    execFileSync("c++", ["-std=c++17", "-Wall", "-Wextra", "-Werror", file, "-o", join(folder, "p")]);
  const [command, ...args] = {
    python: ["python3", file],
    javascript: [process.execPath, file],
    cpp: [join(folder, "p")],
  }[language];
  return (input) => spawnSync(command, args, { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** The engine's tree, as the generated parsers print theirs. */
function outline(grammar, method, input) {
  const depths = new Map([[null, -1]]);
  const lines = ask("parse", grammar, { method, input }).tree.nodes.map(({ id, parent, symbol, text }) => {
    depths.set(id, depths.get(parent) + 1);
    return `${"  ".repeat(depths.get(id))}${symbol}${text && text !== symbol ? ` ${text}` : ""}\n`;
  });
  return lines.join("");
}

const AWKWARD = String.raw`%token str /"([^"\\]|\\.)*"/
%token n /[0-9]+|[0-9]+\.[0-9]+/
%token PLUS "+"
%token greek /[α-ω😀]+/
%token reserved /goto/
%skip /\(\*(.|\n)*?\*\)/
class -> def class | ε
def -> '/*' parse '*/' | '//' <a b> | '#' a_b | '\\' a-b | '"""' E' | '??/' E_prime | '%s' '$' | '\n' | '@' ${"`end\\\\`"}
parse -> next scan
next -> None | if | n
scan -> PLUS next | ε
<a b> -> str
a_b -> greek
a-b -> '</script>' | "'"
E' -> 'parse'
E_prime -> '{0}' | '${"$"}{x}'
${"`end\\\\`"} -> error`;

const INPUTS = [
  "",
  '/* 3.14 + if */ (* a\n comment *) // "a \\" b"',
  "#αβ😀\\</script>\\'",
  '""" parse ??/ {0} ??/ $\u007bx} %s $ @ error',
  "/* None PLUS n */",
  "/* 3. */",
  "/* 1 + */",
  "goto",
  "// ?",
  "#",
];

const TAILS = "E -> T E'\nE' -> + T E' | - T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | num";
const LEFT_RECURSIVE = "E -> E + T | E - T | T\nT -> T * F | F\nF -> ( E ) | num";

describe.each(LANGUAGE_IDS)("%s", (language) => {
  test("accepts what the engine accepts, with its tree, whatever the symbols are called", () => {
    const run = build(AWKWARD, language, false);
    const verdicts = INPUTS.map((input) => ask("parse", AWKWARD, { method: "ll1", input }).accepted);
    expect(verdicts).toEqual(INPUTS.map((_, at) => at < 5));
    for (const [at, input] of INPUTS.entries()) {
      const stdout = verdicts[at] ? outline(AWKWARD, "ll1", input) : "";
      expect(run(input), input).toMatchObject({ status: verdicts[at] ? 0 : 1, stdout });
    }
  });

  test("takes an end marker, ε and pasted signs just where the engine does", () => {
    const grammar = "%skip /#.*/\nS -> E | ε\nE -> id R\nR -> or E | and E | * E | - E | ε";
    const run = build(grammar, language, false);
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
    const run = build(TAILS, language, true);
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
  const run = build(grammar, "javascript", true);
  expect(run("[x x]").stdout).toBe("list\n  [\n  item\n    x\n  item\n    x\n  ]\n");
  expect(run("[x").status).toBe(1);
});

test("a grammar that is not LL(1) gets the reason", () => {
  expect(engine.call({ op: "generate", grammar: LEFT_RECURSIVE, language: "python" }).error).toMatchObject({
    code: "not-applicable",
    message: expect.stringContaining("“E”, which is left-recursive, on “(” both rule 1 and rule 2"),
  });
});
