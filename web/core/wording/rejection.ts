// How a parse ended, and why a deterministic parser did not accept a sentence of its grammar, for the page and
// the command line alike.
import type { ParseError, ParseResult } from "../../engine/types.ts";

export const OUTCOME_LABELS = { accepted: "Accepted", rejected: "Rejected", stopped: "Stopped" } as const;

/** A parser that was stopped has not rejected the input, unless it had found an error before. */
export function outcomeOf(result: ParseResult): keyof typeof OUTCOME_LABELS {
  return result.accepted
    ? "accepted"
    : result.stopped && inputErrorsOf(result).length === 0
      ? "stopped"
      : "rejected";
}

/** The errors that the parser found in the input. If it looped, the last entry only marks where, and is left out. */
export const inputErrorsOf = ({ stopped, errors, stepCount }: ParseResult): ParseError[] =>
  stopped === "loop" ? errors.filter(({ step }) => step < stepCount - 1) : errors;

/** `settled` says whether precedence took any action out of the table. */
export function whyWronglyRejected(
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
