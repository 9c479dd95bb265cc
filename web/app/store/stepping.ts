// The step of a parse at which the page stands.
import { step, update } from "./state.ts";

/** From 0. It is the last of `total` unless another has been chosen. */
export const stepIndex = (total: number): number => Math.max(0, Math.min(step.value ?? total, total) - 1);

/** The automaton then follows the parse again. */
export const goTo = (index: number): void => update({ step: index + 1, state: undefined });
