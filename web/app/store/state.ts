// The page's one state object. Each field has its own signal, so that a step does not redraw the editor.

import { computed, signal } from "@preact/signals";
import { DEFAULT_LANGUAGE, DEFAULT_TRANSFORM, shareStateNumbers } from "../../core/catalog.ts";
import { FIRST_VISIT } from "../../core/examples/firstVisit.ts";
import { hasAnswers, isAssigned } from "../../core/exercises/exercise.ts";
import { haveSameTexts } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { type Fields, fieldsOf, withFields } from "../../core/state.ts";
import { notice } from "./notice.ts";
import { isChangeAllowed } from "./restrictions.ts";
import { withoutStaleAnswers, withReturningAnswers } from "./staleAnswers.ts";

export const state = signal<State>(FIRST_VISIT);

export const grammarText = computed(() => state.value.document.grammar);
export const notation = computed(() => state.value.document.notation);
/** Whether the notation was chosen in the menu, and did not come with a file or a link. */
export const isNotationPicked = signal(false);
/** Exercises are a textbook's, so Practice leaves Bison's conventions aside. */
export const conventions = computed(() => {
  const { document, view } = state.value;
  return view.tab === "practice" && document.conventions === "bison" ? undefined : document.conventions;
});
export const lexerText = computed(() => state.value.document.lexer ?? "");
export const input = computed(() => state.value.document.input);
export const method = computed(() => state.value.view.method);
export const view = computed(() => state.value.view.tab);
export const step = computed(() => state.value.view.step);
export const k = computed(() => state.value.view.k);
export const recovery = computed(() => state.value.view.recovery ?? "none");
export const cutoff = computed(() => state.value.view.cutoff ?? false);
export const transform = computed(() => state.value.view.transform ?? DEFAULT_TRANSFORM);
export const language = computed(() => state.value.view.language ?? DEFAULT_LANGUAGE);
export const parser = computed(() => state.value.view.parser);
export const diagrams = computed(() => state.value.view.diagrams ?? false);
export const loops = computed(() => state.value.view.loops ?? false);
export const chosenState = computed(() => state.value.view.state);
export const graph = computed(() => state.value.view.graph ?? false);
export const tree = computed(() => state.value.view.tree ?? 1);
export const other = computed(() => state.value.document.other ?? "");
export const isComparing = computed(() => state.value.document.other !== undefined);

/** The fields that determine a parse. Changing any of them resets the chosen step and tree. */
const PARSE_KEYS = ["input", "method", "k", "recovery", "cutoff", "conventions", "lexer"] as const;

const ANSWERS_SET_ASIDE =
  "This is another grammar. Your answers stay with the earlier one, and return with it.";

export function update(change: Partial<Fields>): void {
  const before = state.peek();
  let after = withFields(before, change);
  const isEdited = after.document.grammar !== before.document.grammar;
  if (isEdited) {
    if (isAssigned(before)) {
      notice.value = { kind: "info", message: "The grammar is fixed in this exercise." };
      return;
    }
    after = withReturningAnswers(before, withoutStaleAnswers(before, withFields(after, { seed: undefined })));
  }
  const [old, now] = [fieldsOf(before), fieldsOf(after)];
  if (PARSE_KEYS.some((key) => now[key] !== old[key])) {
    after = withFields(after, { step: change.step, tree: change.tree });
  }
  if (!shareStateNumbers(old.method, now.method) || old.conventions !== now.conventions)
    after = withFields(after, { state: change.state });
  if (!isChangeAllowed(before, after)) return;
  // A notice's button acts on the earlier texts: an Undo would also discard this edit. So the notice is removed.
  if (!haveSameTexts(before, after) && notice.peek()?.action) notice.value = undefined;
  state.value = after;
  if (isEdited && hasAnswers(before) !== hasAnswers(after)) {
    const message = hasAnswers(after) ? "Your answers are back." : ANSWERS_SET_ASIDE;
    notice.value = { kind: "info", message };
  }
}
