// What an exercise hides and fixes in the rest of the page, and the ways out of it.
import { computed } from "@preact/signals";
import { replaceWork } from "./address.ts";
import { hidesGrammar, isAssigned, isUnderWay } from "./exercise.ts";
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

/** The other views can change the method and the input, so a teacher's exercise is put away first. */
export function leaveExercise(): void {
  const { grammar, notation, input, method, view } = state.peek();
  replaceWork(
    { grammar, notation, input, method, view: view === "practice" ? "overview" : view },
    "You have left the exercise. Undo brings it back, with your answers.",
    "opened",
  );
}
