// What the parts of the Automaton view share: the chosen state and lookahead, and the parser's current state.
import type { Item } from "../../../engine/types.ts";

export interface ChosenLookahead extends Item {
  state: number;
  terminal: string;
}

export interface StateSelection {
  chosen: number;
  choose(state: number): void;
  /** The state on top of the parser's stack, and the move that put it there. */
  current?: number;
  move?: { source: number; target: number };
  /** The lookahead that is being explained. */
  asked?: ChosenLookahead;
  ask(lookahead: ChosenLookahead): void;
}
