// What the commands on a grammar file share: reading it, asking the engine, and reporting failure.

import { loadEngine } from "../engine/node.ts";
import { existingRule } from "../engine/rules.ts";
import type {
  Conventions,
  Engine,
  Notation,
  Op,
  Operations,
  ReadResult,
  Request,
  Rule,
} from "../engine/types.ts";
import { readSource } from "./files.ts";
import { EXIT, Refusal, type Report, reportTo } from "./problems.ts";
import { printJson } from "./terminal.ts";

export interface CommonOptions {
  json?: boolean;
  notation?: Notation;
  conventions?: Conventions;
  encoding?: string;
}

export interface GrammarFile {
  name: string;
  text: string;
  extension?: string;
  /** For requests about any other text. */
  engine: Engine;
  read: ReadResult;
  report: Report;
  /** Throws a Refusal if the engine answers with an error. */
  ask<O extends Op>(op: O, takes: Operations[O]["takes"]): Operations[O]["gives"];
}

/** Runs a command on the grammar in `path`, and exits with the status that it gives. */
export async function withGrammar(
  path: string,
  { json, notation, conventions, encoding }: CommonOptions,
  command: (grammar: GrammarFile) => Promise<number>,
  problems: NodeJS.WriteStream = process.stderr,
): Promise<void> {
  const report = reportTo(problems);
  try {
    const [engine, { name, text, extension }] = await Promise.all([
      loadEngine(),
      readSource(path, "grammar", report, encoding),
    ]);
    const ask: GrammarFile["ask"] = (op, takes) => {
      const reply = engine.call({ ...takes, op, grammar: text, notation, extension, conventions } as Request<
        typeof op
      >);
      if (!reply.ok) throw new Refusal(name, reply.error);
      return reply;
    };
    const read = ask("read", {});
    for (const diagnostic of read.diagnostics) report(name, diagnostic);
    process.exitCode = await command({ name, text, extension, engine, read, report, ask });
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
    if (json) await printJson({ ok: false, error: error.error });
  }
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
