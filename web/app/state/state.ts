// The page's one state object. Each field has its own signal, so that a step does not redraw the editor.
import { computed, signal } from "@preact/signals";
import { DEFAULT_LANGUAGE, DEFAULT_TRANSFORM } from "../catalog.ts";
import { FIRST_VISIT } from "../examples/examples.ts";
import { isAssigned } from "./exercise.ts";
import type { State } from "./link.ts";
import { notice } from "./notice.ts";
import { mayBecome } from "./restrictions.ts";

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

export function update(change: Partial<State>): void {
  const before = state.peek();
  const after = { ...before, ...change };
  if (after.grammar !== before.grammar) {
    if (isAssigned(before)) {
      notice.value = { kind: "info", message: "The grammar is fixed in this exercise." };
      return;
    }
    after.seed = undefined;
  }
  if (PARSE_KEYS.some((key) => after[key] !== before[key])) {
    after.step = change.step;
    after.tree = change.tree;
  }
  // The other LR methods share the numbers of their states.
  if ((after.method === "lr1") !== (before.method === "lr1")) after.state = change.state;
  if (mayBecome(before, after)) state.value = after;
}
