// What a project with grammar files runs: several files at once, --expect, LR parsers and railroad diagrams.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readFragment } from "../../../web/core/links/link.ts";
import { run } from "./sentential.ts";

const folder = mkdtempSync(join(tmpdir(), "sentential-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const SUM = "%%\ne: e '+' e | 'n';\n";
const clean = file("clean.y", "%%\ns: s 'a' | 'a';\n");
const unstated = file("unstated.y", SUM);
const met = file("met.y", `%expect 1\n${SUM}`);
const unmet = file("unmet.y", `%expect 2\n${SUM}`);
const missing = join(folder, "missing.y");

test("several files are each printed under their name, and a bad one stops nothing", () => {
  const { status, stdout, stderr } = run(["conflicts", unstated, missing, clean]);
  const alone = run(["conflicts", unstated]).stdout;
  expect(stdout).toBe(
    `==> ${unstated} <==\n${alone}\n==> ${missing} <==\n\n==> ${clean} <==\nNo conflicts.\n`,
  );
  expect(stderr).toBe(`${missing}: error: There is no such file.\n`);
  expect(status).toBe(2);
  expect(run(["check", "--is", "lalr1", unstated, clean]).status).toBe(1);
  expect(run(["check", "-", "-"], "S -> a").stderr).toContain("only once");
});

test.each(["check", "conflicts"])("%s --json gives a line for each of several files", (command) => {
  const lines = run([command, "--json", clean, missing]).stdout.trimEnd().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { file: clean, ok: true },
    { file: missing, ok: false },
  ]);
});

test.each(["check", "conflicts"])(
  "%s --expect fails just where the count is not the expected one",
  (command) => {
    expect(run([command, "--expect", met, clean]).status).toBe(0);
    const wrong = run([command, "--expect", unmet, met]);
    expect(wrong.status).toBe(1);
    expect(wrong.stdout + wrong.stderr).toContain(
      `${unmet}:1:1: error: The file expects 2 shift/reduce conflicts, but Bison will count 1.`,
    );
    const silent = run([command, "--expect", unstated]);
    expect(silent.status).toBe(1);
    expect(silent.stdout + silent.stderr).toContain("has 1 conflict, and no %expect");
  },
);

test("without --method, the method is the one that the file asks for", async () => {
  const rules = "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd';\nx: 'e';\ny: 'e';\n";
  const ielr = file("ielr.y", `%define lr.type ielr\n${rules}`);
  expect(run(["conflicts", ielr]).status).toBe(0);
  expect(run(["conflicts", ielr, "--method", "lalr1"]).status).toBe(1);
  expect(run(["table", ielr]).stdout).toContain("IELR(1) table");
  expect(run(["parse", ielr, "--input", "b e c"]).status).toBe(0);
  const { hash } = new URL(run(["link", ielr]).stdout);
  expect((await readFragment(hash.slice(1))).view.method).toBe("ielr1");
});

test("generate --method writes an LR parser, and warns of its conflicts", () => {
  const { stdout, stderr } = run(["generate", unstated, "--method", "LALR"]);
  expect(stderr).toContain("warning: The table has 1 conflict");
  const tree = execFileSync("python3", [file("parser.py", stdout)], { input: "n+n", encoding: "utf8" });
  expect(tree).toBe("e\n  e\n    n\n  +\n  e\n    n\n");
  expect(run(["generate", clean, "--method", "lr1", "--loops"]).status).toBe(2);
});

const READ_SVG = `import json, sys, xml.etree.ElementTree as tree
root = tree.parse(sys.stdin.buffer).getroot()
def each(attribute): return [e.get(attribute) for e in root.iter() if e.get(attribute)]
print(json.dumps({"texts": [e.text for e in root.findall(".//{*}text")], "ids": each("id"), "links": each("href")}))`;

test("diagrams are linked to each other, and symbols stay text", () => {
  const grammar = `S -> '<b>&"' <a b> S'\n<a b> -> x\nS' -> S`;
  const svg = (...more: string[]) => {
    const input = run(["diagrams", "-", "--format", "svg", ...more], grammar).stdout;
    return JSON.parse(execFileSync("python3", ["-c", READ_SVG], { input, encoding: "utf8" }));
  };
  expect(svg()).toEqual({
    texts: ["S", '<b>&"', "<a b>", "S'", "<a b>", "x", "S'", "S"],
    ids: ["S", "rule.2", "rule.3"],
    links: ["#rule.2", "#rule.3", "#S"],
  });
  expect(svg("--nonterminal", "S'")).toMatchObject({ texts: ["S'", "S"], links: [] });

  const page = run(["diagrams", "-"], grammar).stdout;
  expect(page).toContain('<section id="rule.2">\n<h2>&lt;a b&gt;</h2>');
  expect(page).toContain('Used by <a href="#S">S</a>');
  expect(page).not.toContain("<b>");
  expect(run(["diagrams", "-", "--nonterminal", "x"], grammar)).toMatchObject({ status: 2, stdout: "" });
});
