// The replies about the states of an LR automaton.
import type { Item } from "./common.ts";
import type { Conflict } from "./tables.ts";

/** LALR(1) and LR(1) give every item its lookaheads, and SLR(1) the complete ones. */
export type StateItem = Item & { lookaheads?: string[] };

export interface State {
  state: number;
  /** A shortest viable prefix that leads here; its last 200 symbols if `prefixLength` is more. */
  prefix: string[];
  prefixLength: number;
  kernel: StateItem[];
  /** The first closure items, as many as the request's `items`. There are `closureSize` in all. */
  closure: StateItem[];
  closureSize: number;
  /** In the order in which their symbols first follow a dot. */
  moves: { symbol: string; target: number }[];
  /** The first 200 of the `sourceCount` states with a move to this one. */
  sources: number[];
  sourceCount: number;
  accepts: boolean;
  /** The terminals with a conflict, and those on which precedence has settled one. */
  conflicts: string[];
  settled: string[];
}

export interface NeighbourhoodResult {
  /** The number of states in the whole automaton. */
  total: number;
  /** In the order of their numbers. `hidden` counts the moves to and from states that are left out. */
  states: (Omit<State, "moves" | "sources" | "sourceCount"> & { hidden: number })[];
  moves: { source: number; symbol: string; target: number }[];
}

export interface MergedResult {
  /** How many LR(1) states have this core. Null if the LR(1) automaton is too large to build for this. */
  total: number | null;
  states: Pick<State, "state" | "prefix" | "kernel">[];
  /** The conflicts made by merging: those that none of the LR(1) states has. Given even if `total` is null. */
  made: Conflict[];
}
