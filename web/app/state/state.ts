// The page's one state object. Each field has its own signal, so that a step does not redraw the editor.
import { computed, signal } from "@preact/signals";
import { FIRST_VISIT } from "../examples/examples.ts";
import type { State } from "./link.ts";

export const state = signal<State>(FIRST_VISIT);

export const grammarText = computed(() => state.value.grammar);
export const notation = computed(() => state.value.notation);
export const input = computed(() => state.value.input);
export const method = computed(() => state.value.method);
export const view = computed(() => state.value.view);
export const step = computed(() => state.value.step);

/** A step belongs to one parse, so a new input or method drops it. */
export function update(change: Partial<State>): void {
  const before = state.peek();
  const after = { ...before, ...change };
  if (after.input !== before.input || after.method !== before.method) after.step = change.step;
  state.value = after;
}
