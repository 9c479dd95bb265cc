// Which parts of the page an open exercise hides or locks.
import { computed } from "@preact/signals";
import { hidesGrammar, isAssigned, isInProgress } from "../../core/exercises/exercise.ts";
import { isEditable } from "./restrictions.ts";
import { state, update, view } from "./state.ts";

export const assigned = computed(() => isAssigned(state.value));
export const canEditGrammar = computed(() => isEditable.value && !assigned.value);

const inProgress = computed(() => isInProgress(state.value));

export const isViewHidden = computed(() => view.value !== "practice" && inProgress.value);
export const areVerdictsHidden = computed(() => view.value === "practice" || inProgress.value);
export const isGrammarHidden = computed(() => hidesGrammar(state.value));

/** Shows the hidden results. The answers are kept, and typing another hides the results again. */
export const revealAll = (): void => update({ revealed: true });
