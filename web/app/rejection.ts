// Why a deterministic parser rejected a sentence of its grammar, for the page and the command line alike.
import type { ParseResult } from "../engine/types.ts";

/** `settled` says whether precedence took any action out of the table. */
export function wrongRejection(
  { stopped, conflictSteps, errors, stepCount }: ParseResult,
  settled: boolean,
): string {
  const stoppedFirst = errors.every(({ step }) => step === stepCount - 1);
  if (stopped === "loop" && stoppedFirst) return "The loop keeps this parser from finding that out.";
  if (stopped && errors.length === 0) return "This parser ran out of steps before it found that out.";
  if (conflictSteps > 0) {
    return settled
      ? "The parser took the wrong action at a conflict, or a precedence declaration ruled out the right one."
      : "At a conflict the parser took the first action, and this input needs another.";
  }
  return settled ? "A precedence declaration rules out an action that it needs." : "";
}
