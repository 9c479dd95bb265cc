// Operator precedence, Earley, and the commands on conflicts and languages.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { run } from "./sentential.ts";

const SUMS = "E -> E + id | id";
const AMBIGUOUS = "E -> E + E | id";

const folder = mkdtempSync(join(tmpdir(), "sentential-"));
afterAll(() => rmSync(folder, { recursive: true }));
const sums = join(folder, "sums.txt");
writeFileSync(sums, SUMS);

const parse = (grammar, input, ...args) => run(["parse", "-", "--input", input, ...args], grammar);

test("operator precedence has a verdict, a table and a trace", () => {
  expect(run(["check", sums, "--is", "precedence"]).status).toBe(0);
  expect(run(["table", sums, "--method", "precedence"]).stdout).toMatch(/^\$ +│ +⋖ +⋖$/m);
  expect(parse(SUMS, "a + b", "--method", "precedence").stdout).toMatch(
    /\$ ⋖ E \+ ≐ id +\$ +reduce E → E \+ id/,
  );
});

test("operator-form mends what check finds", () => {
  const grammar = "E -> E Op id | id\nOp -> + | -";
  expect(run(["check", "-", "--is", "precedence"], grammar)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("rule 1 has two nonterminals side by side"),
  });
  const { stdout } = run(["transform", "-", "operator-form"], grammar);
  expect(run(["check", "-", "--is", "precedence"], stdout).status).toBe(0);
});

test("layer-precedence leaves no conflict", () => {
  const { stdout } = run(["transform", "-", "layer-precedence"], `%left +\n${AMBIGUOUS}`);
  expect(run(["check", "-", "--is", "lalr1"], stdout).status).toBe(0);
});

test("Earley prints its chart and the tree that is asked for", () => {
  const [first, second] = ["1", "2"].map(
    (tree) => parse(AMBIGUOUS, "a + b + c", "--method", "earley", "--tree", tree).stdout,
  );
  expect(first).toMatch(/^Set 1, after id\n +4 +✓ +E → id • +from 0 +scan 3$/m);
  expect(second).toContain("Tree 2 of 2 trees");
  expect(first.split("2 trees")[1]).not.toBe(second.split("2 trees")[1]);
});

test("parse says when a conflict made it reject a sentence", () => {
  expect(parse("P -> a P a | ε", "a a")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Yet this input is a sentence of the grammar. At a conflict"),
  });
  expect(parse("P -> a P a | ε", "a a a").stderr).not.toContain("Yet");
});

test("conflicts gives an example, and exits 1 while there is one", () => {
  const { status, stdout } = run(["conflicts", "-"], AMBIGUOUS);
  expect(status).toBe(1);
  expect(stdout).toMatch(/State 4 on \+\n.*id \+ id • \+ id\n.*ambiguous/s);
  expect(JSON.parse(run(["conflicts", "-", "--json"], AMBIGUOUS).stdout).conflicts).toMatchObject([
    { ambiguous: true },
  ]);
  expect(run(["conflicts", "-"], `%left +\n${AMBIGUOUS}`)).toMatchObject({
    status: 0,
    stdout: "No conflicts. Precedence settled 1.\n",
  });
});

test("conflicts says when the grammar is not ambiguous, and why two relations hold", () => {
  const { stdout } = run(["conflicts", "-"], "S -> A x y | B x z\nA -> a\nB -> a");
  expect(stdout).toMatch(/a • x y\n.*a • x z\n {2}The grammar is not ambiguous/s);
  expect(run(["conflicts", "-", "--method", "precedence"], AMBIGUOUS).stdout).toMatch(
    /shift \(⋖\).*so \+ ⋖ \+\.\n {2}reduce \(⋗\)/s,
  );
});

test("sentences prints the shortest first", () => {
  expect(run(["sentences", sums, "--count", "2"]).stdout).toBe("id\nid + id\n");
  expect(run(["sentences", sums, "--count", "0"]).status).toBe(2);
});

test("compare names the file that has the witness, or the error", () => {
  expect(run(["compare", sums, "-"], AMBIGUOUS).status).toBe(0);
  expect(run(["compare", sums, "-"], "E -> id")).toMatchObject({
    status: 1,
    stdout: `The languages differ. Only ${sums} has: id + id\n`,
  });
  expect(run(["compare", sums, "-"], "%%\ns : { open")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^<stdin>:2:/),
  });
});

test("--lexer splits the input by a flex file, whose warnings have their places in it", () => {
  const lexer = join(folder, "scan.l");
  writeFileSync(lexer, "%%\n[0-9]+ return NUM;\nx REJECT;\n. return *yytext;\n");
  const { status, stderr } = parse("%token NUM\n%%\ns: NUM '+' NUM;", "1+23", "--lexer", lexer);
  expect(status).toBe(0);
  expect(stderr).toContain("scan.l:3:1: warning: “REJECT” is not followed.");
});

test("an ANTLR grammar is parsed by Earley, and still has a table", () => {
  const grammar = "grammar G;\ns: 'a' (';' 'a')* ';' EOF;";
  expect(parse(grammar, "a;a;").status).toBe(0);
  expect(parse(grammar, "a;a;", "--method", "lalr1").status).toBe(1);
  expect(run(["table", "-"], grammar).status).toBe(0);
});
