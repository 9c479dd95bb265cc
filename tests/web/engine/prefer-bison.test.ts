// Bison has to build every yacc file that "Prefer this" writes, and take the action that was chosen.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { applyFix } from "../../../web/core/text.ts";
import { ask, engine } from "./engines.ts";
import { forSeeds, times } from "./random.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-"));
afterAll(() => rmSync(folder, { recursive: true }));

function bison(text) {
  writeFileSync(join(folder, "g.y"), text);
  const flags = ["--report=state,solved", "g.y"];
  const { status, stderr } = spawnSync("bison", flags, {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  return { status, stderr, report: status === 0 ? readFileSync(join(folder, "g.output"), "utf8") : "" };
}

const TOKENS = ["'+'", "'-'", "'*'", "A", "B", '"else"'];

/** Every rule is useful, so that Bison numbers them as the engine does. */
function randomFile(dice) {
  const names = ["e", "f", "g"].slice(0, 1 + dice.below(3));
  const part = () => dice.pick(dice.oneIn(2) ? names : TOKENS);
  const alternative = () =>
    (dice.oneIn(2)
      ? `${dice.pick(names)} ${dice.pick(TOKENS)} ${dice.pick(names)}`
      : times(dice.below(4), part).join(" ") || dice.pick(["", "%empty"])) +
    (dice.oneIn(5) ? ` %prec ${dice.pick([...TOKENS, "LOOSE"])}` : "") +
    (dice.oneIn(4) ? dice.pick([" { f(); }", "{ }", " // why\n  { f(); }"]) : "");
  const rules = names.map((name, at) => {
    const ending = names[at + 1] ? `'(' ${names[at + 1]} ')'` : "N";
    return `${name} : ${[...times(1 + dice.below(3), alternative), ending].join(dice.pick([" | ", "\n  | "]))} ;\n`;
  });
  const free = [...TOKENS];
  const level = () => {
    const [token] = free.splice(dice.below(free.length), 1);
    const type = token.startsWith("'") && dice.oneIn(4) ? " <n>" : "";
    return `${dice.pick(["%left", "%right", "%nonassoc", "%precedence"])}${type} ${token}`;
  };
  const head = times(dice.below(3), () => `${level()}${dice.pick(["", " /* c */", " ;", " // c"])}\n`);
  for (let left = dice.oneIn(3) ? 2 : 0; left > 0; --left)
    rules.splice(dice.below(rules.length + 1), 0, `${level()};${dice.pick(["\n", " "])}`);
  const kind = dice.pick(["", "", "%glr-parser\n", "%define lr.type canonical-lr\n", "%no-default-prec\n"]);
  const text = `${kind}%union { int n; }\n%token <n> A N\n%token B LOOSE ELSE "else"\n${head.join("")}%%\n${rules.join("")}`;
  return dice.oneIn(4) ? text.replaceAll("\n", "\r\n") : text;
}

/** The file with the `%expect` that Bison wants for it, where Bison takes one. */
function withExpectations(text) {
  const { stderr } = bison(text);
  const [shifts, reductions] = ["shift", "reduce"].map(
    (kind) => stderr.match(`(\\d+) ${kind}/reduce conflict`)?.[1] ?? 0,
  );
  if (text.includes("%glr-parser")) return `%expect ${shifts}\n%expect-rr ${reductions}\n${text}`;
  return reductions === 0 ? `%expect ${shifts}\n${text}` : text;
}

test("Bison builds each file after each preference, and resolves the cell as was chosen", () => {
  const seen = { edits: 0, expectations: 0, amongRules: 0, resolutions: 0 };
  forSeeds(40, (dice) => {
    let grammar = withExpectations(randomFile(dice));
    assert.equal(bison(grammar).status, 0, grammar);
    for (let turn = 0; turn < 3; ++turn) {
      const { conflicts } = ask("conflicts", grammar, { method: "lalr1", examples: false });
      const open = conflicts.filter(({ actions, symbol }) => symbol !== "$" && /^s\d+,r\d+$/.test(actions));
      if (open.length === 0) return;
      const cell = dice.pick(open);
      const action = dice.pick(cell.actions);
      const reply = engine.call({ op: "prefer", grammar, method: "lalr1", ...cell, action });
      if (!reply.ok) return assert.equal(reply.error.code, "not-applicable");
      const { fix } = dice.pick([reply, ...reply.alternatives]);
      const edited = applyFix(grammar, fix);
      const { status, stderr } = bison(edited);
      assert.equal(status, 0, `${grammar}\n${edited}\n${stderr}`);

      // The report leaves out the states that precedence has cut off, unless it is told to keep them.
      const { report } = bison(
        `%define lr.keep-unreachable-state true\n${edited.replace(/%expect(-rr)? \d+/g, "")}`,
      );
      const token =
        cell.symbol === "ELSE" ? '"else"' : /^\w+$/.test(cell.symbol) ? cell.symbol : `'${cell.symbol}'`;
      const resolution = `Conflict between rule ${cell.actions[1].slice(1)} and token ${token} resolved as `;
      const lines = report.split("\n").filter((line) => line.includes(resolution));
      for (const line of lines)
        assert.ok(line.includes(resolution + (action[0] === "s" ? "shift" : "reduce")), `${edited}\n${line}`);
      assert.ok(lines.length > 0, `${edited}\n${resolution}`);

      ++seen.edits;
      seen.expectations += fix.title.includes("%expect");
      seen.amongRules += fix.edits.some(({ insert }) => insert.includes(" ;"));
      seen.resolutions += lines.length;
      grammar = edited;
    }
  });
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(5);
});

test.each([
  ["%expect 1\n%%\ne : e '+' e | 'n' ;", "%expect 0\n%left '+'\n%%\ne : e '+' e | 'n' ;"],
  [
    "%glr-parser\n%%\ne : e '+' e %expect 1 | 'n' ;",
    "%glr-parser\n%left '+'\n%%\ne : e '+' e %expect 0 | 'n' ;",
  ],
  [
    "%token X\n%%\ne : e e %prec X | 'n' ;",
    "%token X\n%precedence 'n'\n%precedence X\n%%\ne : e e %prec X | 'n' ;",
  ],
  ["%%\n%left '*';\ne : e '+' e | 'n' ;", "%%\n%left '*';\n%left '+' ;\ne : e '+' e | 'n' ;"],
  [
    "%expect 1\n%%\ne : e '+' e | 'n' | u ;\nu : u '-' u ;",
    "%expect 0\n%left '+'\n%%\ne : e '+' e | 'n' | u ;\nu : u '-' u ;",
  ],
])("Reduce makes %j into %j, which Bison builds", (grammar, result) => {
  const cell = ask("conflicts", grammar, { method: "lalr1", examples: false }).conflicts.find(
    ({ symbol }) => symbol !== "-",
  );
  expect(
    applyFix(grammar, ask("prefer", grammar, { method: "lalr1", ...cell, action: cell.actions[1] }).fix),
  ).toBe(result);
  expect(bison(result).status).toBe(0);
});
