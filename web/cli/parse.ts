// `sentential parse`: the trace, the tree and the outcome.

import { hasTable, isGeneral, METHODS } from "../core/catalog.ts";
import { count, number, withUnixLineEnds } from "../core/text.ts";
import { inputErrorsOf, OUTCOME_LABELS, outcomeOf, whyWronglyRejected } from "../core/wording/rejection.ts";
import { lastTree, treeCount } from "../core/wording/trees.ts";
import type { ParseError, ParseResult, Parsing } from "../engine/types.ts";
import { SHEET_FORMATS, type Subject, type TextFormat } from "../export/subjects.ts";
import { chartLines } from "./chart.ts";
import { type ExportOptions, printExport } from "./export.ts";
import { readSource, type Source } from "./files.ts";
import { allItems, type CommonOptions, type GrammarFile, withGrammar } from "./grammarFile.ts";
import { EXIT, type Problem } from "./problems.ts";
import { print, printJsonWith } from "./terminal.ts";
import { traceLines, treeLines } from "./trace.ts";

type Options = CommonOptions &
  ExportOptions &
  Omit<Parsing, "input" | "method"> & { input?: string; tree?: number };

const terminalName = (name: string) => (name === "$" ? "the end of the input" : `“${name}”`);

function errorMessage({ found, unknown, expected }: ParseError): string {
  const what = unknown
    ? `No terminal matches “${found}”.`
    : found === "$"
      ? "The input ends too soon."
      : `Found “${found}”.`;
  if (expected.length === 0) return `${what} Nothing can come here.`;
  return `${what} Expected ${expected.length > 1 ? "one of " : ""}${expected.map(terminalName).join(", ")}.`;
}

function* problems(result: ParseResult): Generator<Problem> {
  const { accepted, stopped, loopFrom = 0, conflictSteps, gaveUp, valueProblem } = result;
  const errors = inputErrorsOf(result);
  for (const error of errors)
    yield { ...error, severity: "error", message: error.message ?? errorMessage(error) };
  if (gaveUp) yield { severity: "error", message: gaveUp };
  if (valueProblem) yield { severity: "note", message: `There is no value. ${valueProblem.message}` };
  if (stopped === "loop") {
    const message = `The parser would loop for ever: from step ${loopFrom + 1} it repeats itself without reading a token.`;
    yield { severity: "error", message };
  } else if (stopped) {
    const message =
      errors.length > 0
        ? "Recovery ran out of steps."
        : "The parser ran out of steps before it could accept or reject.";
    yield { severity: "error", message };
  }
  if (conflictSteps > 0) {
    const other = accepted ? "give another tree" : "accept this input";
    const message = `${count(conflictSteps, "step")} met a conflict and took its first action. Another choice might ${other}.`;
    yield { severity: "warning", message };
  }
}

/** Says so if a conflict, a loop or precedence made the parser reject a sentence. */
function* earleyCrossCheck(
  { ask }: GrammarFile,
  { method, k, input }: Parsing,
  result: ParseResult,
): Generator<Problem> {
  if (result.accepted || isGeneral(method)) return;
  const settled = hasTable(method) && Boolean(ask("table", { method, k, count: 1 }).conflicts.resolved);
  const reason = whyWronglyRejected(result, settled);
  if (reason === "" || !ask("recognize", { inputs: [input] }).results[0]?.accepted) return;
  const message = `${outcomeOf(result) === "stopped" ? "Earley's parser finds that" : "Yet"} this input is a sentence of the grammar. ${reason} Try --method earley.`;
  yield { severity: "note", message };
}

function subjectFor(format: TextFormat, parsing: Parsing): Subject {
  if (!SHEET_FORMATS.includes(format)) return { kind: "tree", parsing };
  return parsing.method === "earley" ? { kind: "chart", input: parsing.input } : { kind: "trace", parsing };
}

async function run(
  grammar: GrammarFile,
  input: Source,
  { k, recovery, cutoff, json, format, fragment, tree: requestedTree = 1 }: Options,
) {
  const { read, ask, report, parser: method } = grammar;
  const parsing = {
    method,
    k,
    recovery,
    cutoff,
    input: input.text,
    treeIndex: METHODS[method].countsTrees ? requestedTree - 1 : undefined,
  };
  const result = ask("parse", { ...parsing, count: 1 });
  const { accepted, stepCount, stopped, errors, repair, value } = result;
  const status = accepted ? EXIT.yes : stopped === "budget" && errors.length === 0 ? EXIT.error : EXIT.no;
  const wholeTree = () => ask("tree", { ...parsing, nodes: Math.max(1, result.tree.total) }).tree;
  if (format) {
    await printExport(grammar, subjectFor(format, parsing), format, fragment);
  } else if (json) {
    const steps = allItems(stepCount, (range) => ask("parse", { ...parsing, ...range, nodes: 1 }).steps);
    await printJsonWith({ ...result, tree: wholeTree() }, "steps", steps);
  } else {
    await print(
      method === "earley"
        ? chartLines(grammar, input.text)
        : traceLines(
            read,
            method,
            stepCount,
            allItems(stepCount, (range) => ask("steps", { ...parsing, ...range }).steps),
          ),
    );
    if (accepted || (recovery && recovery !== "none")) {
      await print([""]);
      if (METHODS[method].countsTrees && accepted && result.trees !== "1") {
        await print([
          `Tree ${number(Math.min(requestedTree, lastTree(result.trees)))} of ${treeCount(result.trees)}`,
        ]);
      }
      await print(treeLines(wholeTree().nodes));
    }
    if (repair?.distance)
      await print([
        "",
        `Nearest sentence, ${count(repair.distance, "edit")} away: ${repair.tokens.join(" ") || "ε"}`,
      ]);
    if (value !== undefined) await print(["", `Value: ${value}`]);
    await print(["", OUTCOME_LABELS[outcomeOf(result)]]);
  }
  for (const problem of problems(result)) report(input.name, problem);
  for (const problem of earleyCrossCheck(grammar, parsing, result)) report(input.name, problem);
  return status;
}

export function parse(path: string, inputPath: string | undefined, options: Options): Promise<void> {
  const { input } = options;
  if (input !== undefined && inputPath !== undefined) {
    throw new Error("Give the input either as a file or with --input, not both.");
  }
  if (input === undefined && path === "-" && (inputPath ?? "-") === "-") {
    throw new Error("Standard input holds the grammar, so give the input as a file or with --input.");
  }
  return withGrammar(path, options, async (grammar) => {
    const source =
      input === undefined
        ? await readSource(inputPath ?? "-", "input", grammar.report, options.encoding)
        : { name: "<input>", text: withUnixLineEnds(input) };
    return run(grammar, source, options);
  });
}
