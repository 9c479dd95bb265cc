// The operations on what Bison adds to the textbook: IELR(1)'s split states, GLR's stacks, and `%expect`.
import type { Fix, Place, Window } from "./common.ts";
import type { Action } from "./tables.ts";

export interface CellInState {
  state: number;
  actions: Action[];
}

export interface Split {
  /** The LALR(1) state. */
  state: number;
  /** The IELR(1) states with its core, each with a shortest viable prefix. */
  copies: { state: number; prefix: string[] }[];
  /** Two copies lead, by the symbols `after`, to states whose actions on `symbol` differ. */
  cause?: {
    after: string[];
    symbol: string;
    merged: CellInState;
    apart: (CellInState & { copy: number })[];
  };
}

export interface SplitsResult {
  total: number;
  splits: Split[];
  lalrStates: number;
  /** A sentence that LR(1) accepts and LALR(1) rejects, at a cell in which LALR(1) reports no conflict. */
  lost?: { sentence: string[]; input: string; symbol: string; merged: CellInState; split: CellInState };
}

/** An `%expect` or `%expect-rr`, or the 0 that one of them implies for the other kind of conflict. */
export interface Expectation extends Place {
  kind: "shift/reduce" | "reduce/reduce";
  /** If it stands in a rule. */
  rule?: number;
  expected: number;
  /** As Bison counts them, with the file's `lr.type`. */
  found: number;
  fix?: Fix;
}

export interface StackStep {
  kind: "split" | "shift" | "reduce" | "die" | "accept";
  /** The top of the stack that acts, and its state. */
  node: number;
  state: number;
  /** The index of the lookahead, and its terminal. Null is text that no terminal matches. */
  position: number;
  lookahead: string | null;
  /** For a split. */
  actions?: Action[];
  /** For a shift or a reduction: a new top, an edge from a top that was there, or another derivation of an edge. */
  adds?: "node" | "edge" | "derivation";
  target?: number;
  targetState?: number;
  edge?: number;
  rule?: number;
}

export interface StackNode {
  id: number;
  state: number;
  /** How many tokens had been shifted when it was made. */
  level: number;
  /** The symbol on its edges. The bottom has none. */
  symbol?: string;
  dead?: true;
  /** Whether some of its edges are left out. */
  more?: true;
}

/** The graph-structured stack after one step, as far as it is near the tops. */
export interface StackView {
  at: number;
  step: StackStep;
  nodes: StackNode[];
  edges: { id: number; above: number; below: number }[];
  /** The index of the next step that splits. */
  nextSplit?: number;
}

export interface StacksResult {
  total: number;
  steps: StackStep[];
  splits: number;
  merges: number;
  deaths: number;
  /** The index of the first step that splits. */
  firstSplit?: number;
  shown?: StackView;
}

export interface BisonOperations {
  /** The LALR(1) states that IELR(1) splits. With `lost`, it also looks for a sentence that merging them loses. */
  splits: { takes: Window & { lost?: boolean }; gives: SplitsResult };
  expectations: { takes: object; gives: { expectations: Expectation[] } };
  /** The steps of the GLR parser. With `step`, also its stacks after that one, or after the last. */
  stacks: { takes: { input: string; step?: number } & Window; gives: StacksResult };
}
