// Makes one of the engine's fixes to the grammar text.

import { applyFix } from "../../core/text.ts";
import type { Fix } from "../../engine/types.ts";
import { upToDate } from "../queries/grammar.ts";
import { grammarText, update } from "../store/state.ts";

/** A fix holds offsets into the text that was read, so it is ignored if the text has been edited since. */
export function fixGrammar(fix: Fix): void {
  if (!upToDate.peek()) return;
  // A notation chosen in the picker would overrule the one that the fix names in the text.
  const namesNotation = fix.edits.some(({ insert }) => insert.includes("%notation"));
  update({ grammar: applyFix(grammarText.peek(), fix), ...(namesNotation && { notation: undefined }) });
}
