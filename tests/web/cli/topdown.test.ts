// The commands and options for top-down parsing.
import { expect, test } from "vitest";
import { run } from "./sentential.ts";

const SUMS = "E -> E + id | id";

test("transform prints a grammar that the other commands read, with its steps as comments", () => {
  const { stdout, status } = run(["transform", "-", "remove-left-recursion", "--steps"], SUMS);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\/\/ 1\. E begins with itself.*\nE {2}→ id E'\nE' → \+ id E' \| ε\n$/s);
  expect(run(["check", "-", "--is", "ll1"], stdout).status).toBe(0);
  expect(run(["generate", "-", "--language", "javascript"], stdout).stdout).toContain("parse_E_prime() {");
  expect(run(["table", "-", "--method", "ll1", "--synch"], stdout).stdout).toMatch(/^E +│ +1 +synch$/m);
});

test("make-ll1 exits 1 where it fails, and generate exits 2", () => {
  const grammar = "S -> i S | i S e S | a";
  expect(run(["transform", "-"], grammar)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("“S'” on “e”"),
  });
  expect(run(["generate", "-"], grammar)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not LL(1)"),
  });
});

test("--is takes each k", () => {
  const status = (name) => run(["check", "-", "--is", name], "S -> a a b | a a c").status;
  expect(["LL(2)", "ll3", "llk"].map(status)).toEqual([1, 0, 0]);
});

test("parse recovers, backtracks and gives the actions' value", () => {
  const parse = (grammar, ...args) => run(["parse", "-", "--input", ...args], grammar);
  expect(parse(SUMS, "a +", "--recovery", "phrase")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("insert id"),
  });
  expect(parse(SUMS, "a + b", "--method", "backtrack", "--cutoff")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("backtrack to step"),
  });
  expect(parse("S -> num:n {: RESULT = n * 2; :}", "21").stdout).toContain("Value: 42");
});
