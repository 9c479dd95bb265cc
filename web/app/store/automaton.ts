// Opens a state of an LR automaton from another view.
import type { LrMethod } from "../../engine/types.ts";
import { update } from "./state.ts";

/** Without `state`, the automaton follows the parse. */
export function openState(method: LrMethod, state?: number): void {
  update({ method, state, view: "automaton" });
}
