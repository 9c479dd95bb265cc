// "Prefer this": writes the precedence declarations that settle a conflict, and offers to take them back.

import { withFields } from "../../../../core/state.ts";
import { count } from "../../../../core/text.ts";
import type { PreferResult, Proposal } from "../../../../engine/types.ts";
import { fixGrammar } from "../../../actions/fixGrammar.ts";
import { replaceWork } from "../../../persistence/address.ts";
import { type Grammar, readFailure, upToDate } from "../../../queries/grammar.ts";
import type { Takes } from "../../../queries/queries.ts";
import { notice } from "../../../store/notice.ts";
import { selectedCell } from "../../../store/selection.ts";
import { grammarText, state } from "../../../store/state.ts";

export type Preference = Takes<"prefer">;

const LONGEST_LINE = 50;

/** The lines that only `after` has. A long one keeps its end, where a %prec or a new token stands. */
function changedLines(before: string, after: string): string[] {
  const old = new Set(before.split("\n"));
  return after
    .split("\n")
    .filter((line) => !old.has(line))
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => (line.length > LONGEST_LINE ? `…${line.slice(-LONGEST_LINE)}` : line));
}

/** Whether the edit has no side effects and no alternatives, so that it can be made without asking. */
export const isPlain = ({ decides, lost, alternatives }: PreferResult): boolean =>
  decides.length === 0 && lost === undefined && alternatives.length === 0;

/** Applies the edit to the grammar. Returns a message if that is not possible. */
export function writeProposal(
  grammar: Grammar,
  preference: Preference,
  { fix, settles }: Proposal,
): string | undefined {
  if (!upToDate.peek() || readFailure.peek() || grammar.text !== grammarText.peek()) {
    return "This table is of an earlier text. Try again once the grammar can be read.";
  }
  const { method, row, symbol } = preference;
  fixGrammar(fix);

  function undo() {
    replaceWork(withFields(state.peek(), { grammar: grammar.text }), "Your earlier grammar is back.");
    selectedCell.value = { method, row, symbol };
  }
  const lines = changedLines(grammar.text, grammarText.peek()).map((line) => `“${line}”`);
  notice.value = {
    kind: "info",
    message: `Wrote ${new Intl.ListFormat("en-GB").format(lines)}. That settles ${count(settles, "conflict")}.`,
    action: { label: "Undo", run: undo },
  };
  return undefined;
}
