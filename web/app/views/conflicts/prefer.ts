// "Prefer this": writes the precedence declarations that settle a conflict, and offers to take them back.
import { fixGrammar } from "../../editor/problems.ts";
import { replaceWork } from "../../state/address.ts";
import { type Grammar, readFailure, upToDate } from "../../state/grammar.ts";
import { notice } from "../../state/notice.ts";
import { ask, type Takes } from "../../state/query.ts";
import { selectedCell } from "../../state/selection.ts";
import { grammarText, state } from "../../state/state.ts";
import { count } from "../../text.ts";

export type Preference = Takes<"prefer">;

/** Gives the reason if it cannot be done. */
export async function prefer(grammar: Grammar, preference: Preference): Promise<string | undefined> {
  const outcome = await ask("prefer", grammar, preference);
  if (!outcome.ok) return outcome.error.message;
  if (!upToDate.peek() || readFailure.peek() || grammar.text !== grammarText.peek()) {
    return "This table is of an earlier text. Try again once the grammar can be read.";
  }
  const { fix, settles } = outcome;
  const { method, row, symbol } = preference;
  fixGrammar(fix);

  async function undo() {
    await replaceWork({ ...state.peek(), grammar: grammar.text }, "Your earlier grammar is back.");
    selectedCell.value = { method, row, symbol };
  }
  const added = fix.edits
    .flatMap(({ insert }) => insert.split("\n"))
    .map((line) => line.trim())
    .filter(Boolean);
  notice.value = {
    kind: "info",
    message: `Added ${new Intl.ListFormat("en").format([...new Set(added)].map((line) => `“${line}”`))}. That settles ${count(settles, "conflict")}.`,
    action: { label: "Undo", run: () => void undo() },
  };
  return undefined;
}
