// `--format` on the commands that have it.
import { expect, test } from "vitest";
import { csvRows, drawnByDot, svgTexts } from "../export/consumers.ts";
import { run } from "./sentential.ts";

const LIST = "S -> a S | b";

test("each command prints its export alone", () => {
  const out = (...args) => run([args[0], "-", ...args.slice(1)], LIST).stdout;
  expect(csvRows(out("sets", "--rules", "--format", "CSV"))[2]).toEqual(["2", "S → b", "{ b }", "{ b }"]);
  expect(out("table", "--format", "latex")).toMatch(/^\\documentclass/);
  expect(out("parse", "--input", "b", "--format", "forest", "--fragment")).toMatch(
    /^% Needs .*\n\\begin\{forest\}/,
  );
  expect(svgTexts(out("table", "--method", "lr0", "--format", "svg"))).toContain("S → a • S");
  expect(drawnByDot(out("parse", "--input", "b", "--format", "dot")).nodes).toEqual([["S"], ["b"]]);
});

test("a rejected input still exits 1, with its error apart from the trace", () => {
  const { status, stdout, stderr } = run(["parse", "-", "--input", "a", "--format", "csv"], LIST);
  expect([status, csvRows(stdout).at(-1)[3]]).toEqual([1, "reject"]);
  expect(stderr).toContain("The input ends too soon.");
});

test.each([
  [["sets", "-", "--format", "svg"], "Choose one of latex, markdown, csv"],
  [["sets", "-", "--format", "csv", "--json"], "cannot be used with"],
  [["sets", "-", "--fragment"], "needs a LaTeX --format"],
  [["table", "-", "--method", "ll1", "--format", "dot"], "only the LR methods"],
  [["parse", "-", "--input", `${"a ".repeat(600)}b`, "--format", "forest"], "Too large to export"],
])("refusal %#: exit 2 and no output", (args, message) => {
  expect(run(args, LIST)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
