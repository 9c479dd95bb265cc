// check, sets, table, parse and write, run on files.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { engine } from "../engine/engines.ts";
import { run } from "./sentential.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Buffer): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const LIST = "S -> a S | ε";
const list = file("list.txt", LIST);
const lines = (...each: string[]) => `${each.join("\n")}\n`;
const json = (args: string[], input?: string) => JSON.parse(run([...args, "--json"], input).stdout);

test.each([
  ["ll1", 0],
  ["LL(1)", 0],
  ["lr(0)", 1],
  ["LL(9)", 2],
])("check --is %s exits %i", (name, status) => {
  expect(run(["check", list, "--is", name]).status).toBe(status);
});

test("check prints problems on standard output, and the others on standard error", () => {
  const grammar = "S -> a\nLost -> b";
  const warning = /^<stdin>:2:1: warning: “Lost” is unreachable/;
  const checked = run(["check", "-"], grammar);
  expect(checked).toMatchObject({ status: 0, stdout: expect.stringMatching(warning), stderr: "" });
  expect(checked.stdout).toMatch(/^LL\(1\) +yes /m);
  expect(run(["sets", "-"], grammar).stderr).toMatch(warning);
  expect(json(["check", "-"], grammar)).toEqual(engine.call({ op: "classify", grammar }));
});

test("a grammar that cannot be read exits 2 with its place, in JSON too", () => {
  const broken = file("broken.y", "%%\ns : { open");
  const { status, stdout, stderr } = run(["table", broken, "--json"]);
  expect(status).toBe(2);
  expect(stderr).toContain(`${broken}:2:5: error: `);
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, error: { code: "syntax", line: 2 } });
});

test.each([
  ["no such file", join(folder, "missing")],
  ["a folder", folder],
  ["a PDF", file("notes.pdf", "%PDF-1.4")],
  ["limit of 8 MB", file("huge.txt", "a".repeat((8 << 20) + 1))],
])("a file is refused with the cause: %s", (cause, path) => {
  expect(run(["sets", path])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test("Windows-1252 is read, with a note at the first letter in doubt", () => {
  const { stdout, stderr } = run(["sets", file("old.txt", Buffer.from("S -> a\r\n | \xe9", "latin1"))]);
  expect(stdout).toContain("{ a, é }");
  expect(stderr).toMatch(/old\.txt:2:4: note: .*Windows-1252/);
});

test("another encoding is guessed and named, and --encoding overrules the guess", () => {
  const path = file("gbk.txt", Buffer.from("53a1fa61537ca6c5", "hex"));
  const guessed = run(["sets", path]);
  expect(guessed.stdout).toContain("{ a, ε }");
  expect(guessed.stderr).toMatch(/read as GBK.*--encoding/);
  const stated = run(["sets", file("ru.txt", Buffer.from("S -> \xe9", "latin1")), "--encoding", "cp1251"]);
  expect(stated).toMatchObject({ stdout: expect.stringContaining("{ й }"), stderr: "" });
  expect(run(["sets", path, "--encoding", "morse"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("gbk"),
  });
});

test("a file's extension counts for the grammar, for the other grammar and in a link", () => {
  const text = 'pair = "a" "b"\n';
  const [abnf, plain] = [file("pair.abnf", text), file("pair.txt", text)];
  expect(run(["check", abnf]).stdout).toContain("ABNF notation");
  expect(run(["check", plain]).stdout).toContain("Textbook notation");
  expect(run(["link", abnf]).stdout).toContain("notation=abnf");
  expect(run(["link", plain]).stdout).not.toContain("notation=");
  const twice = file("twice.txt", "S -> a a");
  expect(run(["compare", twice, file("count.abnf", 'count = 2"a"\n')]).status).toBe(0);
});

test("a result that rests on a doubtful reading says so, also for the other grammar", () => {
  const doubtful = file("doubtful.txt", "S -> A b\nA a | c\n");
  expect(run(["sets", doubtful]).stderr).toMatch(/doubtful.txt:2:1: warning: .*doubtful reading of line 2/s);
  expect(run(["compare", file("sure.txt", "S -> a b | c b"), doubtful]).stderr).toContain(
    "doubtful.txt:2:1: warning",
  );
});

test("--notation overrules detection", () => {
  expect(json(["sets", "-"], "S -> a*").nullable).toEqual([]);
  expect(json(["sets", "-", "--notation", "EBNF"], "S -> a*").nullable).toContain("S");
});

test("sets are aligned, with ε in FIRST", () => {
  expect(run(["sets", list]).stdout).toBe(
    lines(
      "Nonterminal  Nullable  FIRST     FOLLOW  LAST   PRECEDE",
      "S            yes       { a, ε }  { $ }   { a }  { a, $ }",
      "",
      "No.  Rule     FIRST  Predict",
      "  1  S → a S  { a }  { a }",
      "  2  S → ε    { ε }  { $ }",
    ),
  );
});

test("a table shows its rules, its cells and its conflicts", () => {
  expect(run(["table", list, "--method", "LR(0)"]).stdout).toBe(
    lines(
      "1  S → a S",
      "2  S → ε",
      "",
      "State  │  a      $    │  S",
      "    0  │  s2/r2  r2   │  1",
      "    1  │         acc  │",
      "    2  │  s2/r2  r2   │  3",
      "    3  │  r1     r1   │",
      "",
      "LR(0) table: 4 states · 2 shift/reduce",
    ),
  );
});

test("wide letters take two cells, and control characters are spelt out", () => {
  expect(run(["table", "-", "--method", "ll1"], "S -> 名詞 | b").stdout).toContain(
    lines("   │  名詞  b  $", "S  │  1     2"),
  );
  const args = ["parse", file("any.txt", "%token t /[^ ]+/\nS -> t"), "--input", "\x1b[2J\x9b\u202e"];
  expect(run(args).stdout).toContain("t  \\u001b[2J\\u009b\\u202e");
  expect(run([...args, "--json"]).stdout).toContain('"\\u001b[2J\\u009b\\u202e"');
});

test("--json gives every row, step and node, and a wide table is listed by row", () => {
  const grammar = Array.from({ length: 150 }, (_, n) => `R${n} -> w${n} R${(n + 1) % 150} | z`).join("\n");
  const table = engine.call({ op: "table", grammar, method: "lalr1", count: 9999 });
  expect(table.total).toBeGreaterThan(400);
  expect(json(["table", "-"], grammar)).toEqual(table);
  expect(run(["table", "-"], grammar).stdout).toContain(lines("State 1", "  $  acc"));

  const input = "a ".repeat(520);
  const all = { count: 9999, nodes: 9999 };
  expect(json(["parse", list, "--method", "ll1"], input)).toEqual(
    engine.call({ op: "parse", grammar: LIST, method: "ll1", input, ...all }),
  );
});

test("parse takes its input from a file, an option or standard input", () => {
  const stdout = lines(
    "Step  Stack  Input  Action",
    "   1  $ S      a $  expand S → a S",
    "   2  $ S a    a $  match a",
    "   3  $ S        $  expand S → ε",
    "   4  $          $  accept",
    "",
    "S",
    "├─ a",
    "└─ S → ε",
    "",
    "Accepted",
  );
  const utf16 = file("input.txt", Buffer.from("\ufeffa\r\n", "utf16le"));
  for (const source of [[utf16], ["--input", "a"], ["-"], []]) {
    expect(run(["parse", list, ...source, "--method", "ll1"], "a")).toMatchObject({ status: 0, stdout });
  }
});

test("a long trace stays aligned, and a deep tree stops indenting", () => {
  const output = run(["parse", list], "a ".repeat(1100)).stdout.split("\n");
  const trace = output.slice(1, output.indexOf(""));
  expect(trace).toHaveLength(2202);
  expect(new Set(trace.map((line) => line.search(/shift|reduce|accept/))).size).toBe(1);
  expect(output.at(-4)).toMatch(/^ {120}\[1100\] S → ε$/);
});

test("a rejected input exits 1 with its place, and so does a loop", () => {
  expect(run(["parse", list], "a\n a ?")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Rejected\n$/),
    stderr: expect.stringContaining("<stdin>:2:4: error: No terminal matches “?”."),
  });
  expect(run(["parse", "-", "--method", "ll1", "--input", "a"], "S -> S a | a")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("loop for ever"),
  });
});

test("parse refuses two inputs, and one stream for both grammar and input", () => {
  expect(run(["parse", list, list, "--input", "a"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not both"),
  });
  expect(run(["parse", "-"], LIST)).toMatchObject({ status: 2, stderr: expect.stringContaining("--input") });
});

test("write prints the engine's text, and names what it leaves out", () => {
  const grammar = "%%\ns : 'a' s { go(); } | ;";
  expect(run(["write", "-", "--as", "bnf"], grammar)).toMatchObject({
    status: 0,
    stdout: engine.call({ op: "write", grammar, format: "bnf" }).text,
    stderr: "<stdin>: note: The actions are left out.\n",
  });
  expect(run(["write", list]).status).toBe(2);
});

test("a bottom-up trace has the handle, the relation, and all of a textbook's stack", () => {
  const nested = `${"( ".repeat(14)}id${" )".repeat(14)}`;
  const trace = (method: string) =>
    run(["parse", "-", "--method", method, "--input", nested], "E -> ( E ) | id").stdout;
  expect(trace("precedence")).toMatch(/Action +Handle +Relation\n/);
  expect(trace("precedence")).toMatch(/reduce E → \( E \) +\( E \) +⋗\n/);
  expect(trace("lalr1")).toMatch(/reduce E → id +id\n/);
  expect(trace("lalr1")).toMatch(/\$ 0 (\( \d ){14}id/);
});

test("commas and braces are quoted in a set", () => {
  expect(run(["sets", "-"], "S -> A | { A } | A , S\nA -> a").stdout).toContain("{ '}', ',', $ }");
});
