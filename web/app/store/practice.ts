// What an exercise hides and fixes in the rest of the page.
import { computed } from "@preact/signals";
import { hidesGrammar, isAssigned, isUnderWay } from "../../core/exercises/exercise.ts";
import { isEditable } from "./restrictions.ts";
import { state, update, view } from "./state.ts";

export const assigned = computed(() => isAssigned(state.value));
export const canEditGrammar = computed(() => isEditable.value && !assigned.value);

const underWay = computed(() => isUnderWay(state.value));

export const isViewVeiled = computed(() => view.value !== "practice" && underWay.value);
export const areVerdictsHidden = computed(() => view.value === "practice" || underWay.value);
export const isGrammarHidden = computed(() => hidesGrammar(state.value));

/** The answers stay, and the next one that is typed hides everything again. */
export const revealAll = (): void => update({ revealed: true });
