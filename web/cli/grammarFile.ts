// What the commands on a grammar file share: reading it, asking the engine, and reporting failure.

import { DEFAULT_METHOD, hasTable } from "../core/catalog.ts";
import { loadEngine } from "../engine/node.ts";
import { existingRule } from "../engine/rules.ts";
import type {
  Conventions,
  Engine,
  Method,
  Notation,
  Op,
  Operations,
  ReadResult,
  Request,
  Rule,
} from "../engine/types.ts";
import { readSource } from "./files.ts";
import { EXIT, Refusal, type Report, reportTo } from "./problems.ts";
import { print, printJson } from "./terminal.ts";

export interface CommonOptions {
  json?: boolean;
  notation?: Notation;
  conventions?: Conventions;
  encoding?: string;
  method?: Method;
  /** The path of a flex file. */
  lexer?: string;
}

export interface GrammarFile {
  name: string;
  text: string;
  extension?: string;
  /** The text of the flex file. */
  lexer?: string;
  /** For requests about any other text. */
  engine: Engine;
  read: ReadResult;
  /** The one that `--method` gives, or else the one that the file asks for if it has a table, or else the default. */
  method: Method;
  /** The same for parsing, where the file's method need have no table. */
  parser: Method;
  /** What a line of JSON begins with: among several files, the name of this one. */
  label: { file?: string };
  report: Report;
  /** Throws a Refusal if the engine answers with an error. */
  ask<O extends Op>(op: O, takes: Operations[O]["takes"]): Operations[O]["gives"];
}

type Command = (grammar: GrammarFile) => Promise<number>;

/** Runs a command on the grammar in `path`, and exits with the status that it gives. */
export async function withGrammar(
  path: string,
  options: CommonOptions,
  command: Command,
  problems: NodeJS.WriteStream = process.stderr,
  label: GrammarFile["label"] = {},
): Promise<void> {
  const { json, notation, conventions, encoding, lexer: lexerPath } = options;
  const report = reportTo(problems);
  try {
    const [engine, { name, text, extension }] = await Promise.all([
      loadEngine(),
      readSource(path, "grammar", report, encoding),
    ]);
    const flex =
      lexerPath === undefined ? undefined : await readSource(lexerPath, "grammar", report, encoding);
    if (flex?.text === "") throw new Refusal(flex.name, { code: "bad-request", message: "It is empty." });
    const lexer = flex?.text;
    const ask: GrammarFile["ask"] = (op, takes) => {
      const reply = engine.call({
        ...takes,
        op,
        grammar: text,
        notation,
        extension,
        conventions,
        lexer,
      } as Request<typeof op>);
      if (!reply.ok) throw new Refusal(name, reply.error);
      return reply;
    };
    const read = ask("read", {});
    for (const diagnostic of read.diagnostics) report(name, diagnostic);
    for (const diagnostic of read.lexerDiagnostics ?? []) report(flex?.name ?? name, diagnostic);
    const tabled = read.method && hasTable(read.method) ? read.method : DEFAULT_METHOD;
    const method = options.method ?? tabled;
    const parser = options.method ?? read.method ?? DEFAULT_METHOD;
    process.exitCode = await command({
      name,
      text,
      extension,
      lexer,
      engine,
      read,
      method,
      parser,
      label,
      report,
      ask,
    });
    // A long result pushes the warnings off the screen.
    const doubt = read.diagnostics.find((each) => each.doubt);
    if (doubt) {
      const message = `This result rests on a doubtful reading of line ${doubt.line}.`;
      reportTo(process.stderr)(name, { severity: "note", message });
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    process.exitCode = EXIT.error;
    report(error.file, { severity: "error", ...error.error });
    if (json) await printJson({ ...label, ok: false, error: error.error });
  }
}

/** Runs a command on each file, whatever became of the others, and exits with the worst status. */
export async function withGrammars(
  paths: string[],
  options: CommonOptions,
  command: Command,
  problems?: NodeJS.WriteStream,
): Promise<void> {
  if (paths.filter((path) => path === "-").length > 1)
    throw new Error("Standard input can be read only once.");
  const areSeveral = paths.length > 1;
  let worst: number = EXIT.yes;
  for (const [index, path] of paths.entries()) {
    if (areSeveral && !options.json) await print([...(index > 0 ? [""] : []), `==> ${path} <==`]);
    await withGrammar(path, options, command, problems, areSeveral ? { file: path } : {});
    worst = Math.max(worst, Number(process.exitCode));
  }
  process.exitCode = worst;
}

/** Few enough rows of the widest table to stay within the engine's limit on one reply. */
const WINDOW = 200;

/** Every item of a list that the engine gives a window at a time. */
export function* allItems<T>(
  total: number,
  window: (range: { from: number; count: number }) => T[],
): Generator<T> {
  for (let from = 0; from < total; from += WINDOW) yield* window({ from, count: WINDOW });
}

export const productionText = ({ lhs, rhs }: Rule): string =>
  `${lhs} → ${rhs.length === 0 ? "ε" : rhs.join(" ")}`;

export const ruleText = (read: ReadResult, rule: number): string => productionText(existingRule(read, rule));
