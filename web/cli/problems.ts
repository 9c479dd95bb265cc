// Problems as compilers print them, `file:line:column: severity: message`, and the exit statuses.
import type { EngineError } from "../engine/types.ts";
import { safe } from "./terminal.ts";

export const EXIT = { yes: 0, no: 1, error: 2 } as const;

export interface Problem {
  severity: "note" | "warning" | "error";
  message: string;
  line?: number;
  column?: number;
}

export type Report = (file: string, problem: Problem) => void;

export const reportTo =
  (stream: NodeJS.WriteStream): Report =>
  (file, { severity, message, line, column }) => {
    const place = line === undefined ? file : `${file}:${line}:${column ?? 1}`;
    stream.write(`${safe(`${place}: ${severity}: ${message}`)}\n`);
  };

/** Ends a command: a file cannot be read, or the engine answered with an error. */
export class Refusal extends Error {
  readonly file: string;
  readonly error: EngineError;

  constructor(file: string, error: EngineError) {
    super(error.message, { cause: error });
    this.file = file;
    this.error = error;
  }
}
