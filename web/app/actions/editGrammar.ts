// Takes the editor's new text.
import { difference } from "../../core/text.ts";
import { grammarText, isNotationPicked, update } from "../store/state.ts";

/** Two unrelated grammars may start or end alike, but not for more than this part of their text. */
const CHANCE_OVERLAP = 0.2;

/** A notation that came with a file or a link belongs to that text, so it goes when the text is replaced. */
export function editGrammar(text: string): void {
  const before = grammarText.peek();
  const { from, to } = difference(before, text);
  const isReplaced = from + before.length - to <= CHANCE_OVERLAP * before.length;
  update({ grammar: text, ...(isReplaced && !isNotationPicked.peek() && { notation: undefined }) });
}
