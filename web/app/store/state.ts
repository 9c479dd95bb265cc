// The page's one state object. Each field has its own signal, so that a step does not redraw the editor.
import { computed, signal } from "@preact/signals";
import { DEFAULT_LANGUAGE, DEFAULT_TRANSFORM } from "../../core/catalog.ts";
import { FIRST_VISIT } from "../../core/examples/examples.ts";
import { hasAnswers, isAssigned } from "../../core/exercises/exercise.ts";
import { haveSameTexts } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { notice } from "./notice.ts";
import { mayBecome } from "./restrictions.ts";
import { withoutStaleAnswers, withReturningAnswers } from "./staleAnswers.ts";

export const state = signal<State>(FIRST_VISIT);

export const grammarText = computed(() => state.value.grammar);
export const notation = computed(() => state.value.notation);
export const input = computed(() => state.value.input);
export const method = computed(() => state.value.method);
export const view = computed(() => state.value.view);
export const step = computed(() => state.value.step);
export const k = computed(() => state.value.k);
export const recovery = computed(() => state.value.recovery ?? "none");
export const cutoff = computed(() => state.value.cutoff ?? false);
export const transform = computed(() => state.value.transform ?? DEFAULT_TRANSFORM);
export const language = computed(() => state.value.language ?? DEFAULT_LANGUAGE);
export const loops = computed(() => state.value.loops ?? false);
export const chosenState = computed(() => state.value.state);
export const graph = computed(() => state.value.graph ?? false);
export const tree = computed(() => state.value.tree ?? 1);
export const other = computed(() => state.value.other ?? "");
export const isComparing = computed(() => state.value.other !== undefined);

/** A step and a tree belong to one parse, so a change to any of these drops them. */
const PARSE_KEYS = ["input", "method", "k", "recovery", "cutoff"] as const;

const ANSWERS_SET_ASIDE =
  "This is another grammar. Your answers stay with the earlier one, and return with it.";

export function update(change: Partial<State>): void {
  const before = state.peek();
  let after = { ...before, ...change };
  if (after.grammar !== before.grammar) {
    if (isAssigned(before)) {
      notice.value = { kind: "info", message: "The grammar is fixed in this exercise." };
      return;
    }
    after = withReturningAnswers(before, withoutStaleAnswers(before, { ...after, seed: undefined }));
  }
  if (PARSE_KEYS.some((key) => after[key] !== before[key])) {
    after.step = change.step;
    after.tree = change.tree;
  }
  // The other LR methods share the numbers of their states.
  if ((after.method === "lr1") !== (before.method === "lr1")) after.state = change.state;
  if (!mayBecome(before, after)) return;
  // What a notice offers was worked out for the earlier texts. An Undo, for one, would take this edit away too.
  if (!haveSameTexts(before, after) && notice.peek()?.action) notice.value = undefined;
  state.value = after;
  if (after.grammar !== before.grammar && hasAnswers(before) !== hasAnswers(after)) {
    const message = hasAnswers(after) ? "Your answers are back." : ANSWERS_SET_ASIDE;
    notice.value = { kind: "info", message };
  }
}
