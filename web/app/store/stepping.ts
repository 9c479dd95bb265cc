// The current step of the parse.
import { step, update } from "./state.ts";

/** The current step's index, from 0. It is the last of `total` unless another has been chosen. */
export const stepIndex = (total: number): number => Math.max(0, Math.min(step.value ?? total, total) - 1);

/** Goes to a step. It clears the chosen state, so that the automaton follows the parse again. */
export const goTo = (index: number): void => update({ step: index + 1, state: undefined });
