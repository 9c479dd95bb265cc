// What all commands share: the spellings of values, repeated options, and a reader that stops early.
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { run, start } from "./sentential.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-usage-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const list = file("list.txt", "S -> a S | b");
const sum = file("sum.txt", "E -> E + E | id\nLost -> id");
const exercise = (grammar: string) => `#${new URLSearchParams({ grammar, view: "practice" })}`;

test("--version prints the package's version, and is no option of a command", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(run(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run(["parse", list, "--input", "-V"]).stdout).toContain("Rejected");
});

test.each([
  ["link --method SLR", "link --method slr1"],
  ["link --method LALR", "link --method lalr1"],
  ["link --method CLR(1)", "link --method lr1"],
  ["link --method Recursive-Descent", "link --method descent"],
  ["link --method LL(2)", "link --method llk --k 2"],
  ["link --recovery phrase_level", "link --recovery phrase"],
  ["check --is SLR", "check --is slr1"],
  ["write --as Bison", "write --as yacc"],
  ["generate --language C++", "generate --language cpp"],
  ["parse --input b --format tex", "parse --input b --format latex"],
  ["transform CNF", "transform chomsky"],
])("%s is %s", (typed, meant) => {
  const [first, second] = [typed, meant].map((line) => run(line.split(" ").toSpliced(1, 0, list)));
  expect(first).toMatchObject({ status: 0, stdout: second.stdout });
});

test.each([
  ["--against is given twice", ["mark", "--against", exercise("S -> a"), "--against", exercise("S -> b")]],
  ["--input is given twice", ["parse", list, "--input", "a", "--input", "b"]],
  ["--is is given twice", ["check", list, "--is", "lr0", "--is", "ll1"]],
  ["Name one transformation", ["transform", list, "proper", "--name", "chomsky"]],
  ["contradicts --k 3", ["table", list, "--method", "LL(2)", "--k", "3"]],
])("no value is dropped in silence: %s", (message, args) => {
  expect(run(args, "")).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a later setting overrules an earlier one", () => {
  expect(run(["link", list, "--method", "ll1", "--method", "lr0"]).stdout).toContain("method=lr0");
});

test.each([
  ["compare", 1, [list, sum]],
  ["compare", 1, [list, sum, "--json"]],
  ["check", 1, [sum, "--is", "ll1"]],
  ["conflicts", 1, [sum]],
  ["transform", 1, [sum]],
  ["parse", 1, [list, "--input", "a ".repeat(5000)]],
  ["mark", 1, [exercise("S -> a")]],
  ["table", 0, [sum]],
])("%s exits %i although nobody reads what it prints", async (command, status, args) => {
  const child = start(command, ...args);
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await once(child, "exit"))[0]).toBe(status);
});

test("call ends when its reader has gone", async () => {
  const child = start("call");
  child.stdout.destroy();
  child.stdin.write("{}\n");
  expect((await once(child, "exit"))[0]).toBe(0);
});
