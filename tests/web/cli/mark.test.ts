// `sentential mark`, on links as the page and as people write them.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { run } from "./sentential.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-mark-"));
afterAll(() => rmSync(folder, { recursive: true }));

const grammar = "S -> a S | b";
const link = ({ answers, ...keys }) =>
  `https://example.edu/#${new URLSearchParams({ view: "practice", ...keys, ...(answers && { answers: JSON.stringify(answers) }) })}`;
const packed = (plain) =>
  `https://example.edu/#z=${deflateRawSync(plain.split("#")[1]).toString("base64url")}`;
const RIGHT = link({
  grammar,
  student: "Student 1",
  answers: { sets: { "FIRST(S)": "b a", "FOLLOW(S)": "$" } },
});
const WRONG = link({ grammar, student: "=1+1", answers: { sets: { "FIRST(S)": "a b", "FOLLOW(S)": "ε" } } });
const resultsOf = ({ stdout }) => JSON.parse(stdout).results;

test("the exit status is 0 only if every link passes", () => {
  const passing = run(["mark", RIGHT, packed(RIGHT)]);
  expect(passing.stdout).toMatch(/<link 2> +Student 1 +sets +passed +2\/2/);
  expect(passing.status).toBe(0);
  expect(run(["mark"], `${RIGHT}\n${WRONG}\n`).status).toBe(1);
});

test("what cannot be marked is an error in its own row, and stops nothing", () => {
  const file = join(folder, "class #1.txt");
  const lines = [
    `<${RIGHT}>`,
    "",
    "no link",
    packed(RIGHT).slice(0, -20),
    RIGHT.slice(0, -6),
    "#grammar=S+->+a",
    link({ grammar: "S -> 'a" }),
    WRONG,
  ];
  writeFileSync(file, lines.join("\r\n"));
  const reply = run(["mark", join(folder, "none.txt"), file, "-", "--json"], "");
  expect(
    resultsOf(reply).map(({ source, result, message }) => [source.replace(folder, ""), message ?? result]),
  ).toEqual([
    ["/none.txt", "There is no such file."],
    ["/class #1.txt:1", "passed"],
    ["/class #1.txt:3", "It is no link to the playground."],
    ["/class #1.txt:4", expect.stringContaining("damaged")],
    ["/class #1.txt:5", expect.stringContaining("answers in this link cannot be read")],
    ["/class #1.txt:6", "This link holds no exercise."],
    ["/class #1.txt:7", expect.stringContaining("quote")],
    ["/class #1.txt:8", "failed"],
    ["<stdin>", "It holds no link."],
  ]);
  expect(reply.stderr).toContain("class #1.txt:3: error: It is no link");
  expect(reply.status).toBe(2);
});

test("CSV has the score and the slips, and a name is never a formula", () => {
  expect(run(["mark", WRONG, "--format", "csv"]).stdout.split("\r\n")).toEqual([
    "source,student,exercise,result,right,total,wrong,slips,message,missing",
    `<link 1>,'=1+1,sets,failed,1,2,FOLLOW(S),"epsilon-in-follow; missing-end",,`,
    "",
  ]);
});

test("the wrong and the missing fields are named", () => {
  const partial = link({ grammar, answers: { sets: { "FIRST(S)": "a" } } });
  expect(run(["mark", partial]).stdout).toContain("Wrong: FIRST(S). Missing: FOLLOW(S).");
  expect(run(["mark", partial, "--format", "csv"]).stdout).toContain("FIRST(S),,,FOLLOW(S)");
});

test("--against catches another grammar, exercise or sentence, but not another layout", () => {
  const set = { grammar, exercise: "leftmost", input: "a b" };
  const handed = (change, moves = "1 2") =>
    link({ ...set, answers: { leftmost: { moves }, rightmost: { moves } }, ...change });
  const links = [
    handed({ grammar: "S → a S // more\n  | b\n", input: " a  b" }),
    handed({ grammar: "S -> a S | b | c" }),
    handed({ exercise: "rightmost" }),
    handed({ input: "b" }, "2"),
  ];
  expect(run(["mark", ...links]).status).toBe(0);
  const reply = run(["mark", "--against", link(set), ...links, "--json"]);
  expect(resultsOf(reply).map(({ result, message }) => message ?? result)).toEqual([
    "passed",
    ...["grammar", "exercise", "sentence"].map((part) => `The ${part} is not the one that was set.`),
  ]);
  expect(reply.status).toBe(1);
  expect(run(["mark", "--against", "#z=AAAA", RIGHT])).toMatchObject({ status: 2, stdout: "" });
});

test("a seed stands for its grammar", () => {
  const answers = { "write-language": { grammar: "L -> L c E | E\nE -> a | b" } };
  const handed = link({ grammar: "S -> a c S | b c S | a | b", exercise: "write", answers });
  const resultFor = (seed) =>
    resultsOf(run(["mark", handed, "--against", `#exercise=write&seed=${seed}`, "--json"]))[0].result;
  expect([resultFor(2), resultFor(1)]).toEqual(["passed", "changed"]);
});
