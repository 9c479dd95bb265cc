// Compiles and runs generated parsers, and has a grammar whose names are hard to write as code.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { ask } from "./engines.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Gives a function that runs the generated parser on an input. */
export function build(grammar, language, options = {}) {
  const file = join(folder, { python: "p.py", javascript: "p.js", cpp: "p.cpp" }[language]);
  writeFileSync(file, ask("generate", grammar, { language, ...options }).code);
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
export function outline(grammar, method, input, more = {}) {
  const depths = new Map([[null, -1]]);
  const lines = ask("parse", grammar, { method, input, ...more }).tree.nodes.map(
    ({ id, parent, symbol, text }) => {
      depths.set(id, depths.get(parent) + 1);
      return `${"  ".repeat(depths.get(id))}${symbol}${text && text !== symbol ? ` ${text}` : ""}\n`;
    },
  );
  return lines.join("");
}

export const AWKWARD = String.raw`%token str /"([^"\\]|\\.)*"/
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

/** The first five are sentences of AWKWARD. */
export const INPUTS = [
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
