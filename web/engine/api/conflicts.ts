// The replies about conflicts: their examples, their causes, and the edits that resolve them.
import type { Fix, Item } from "./common.ts";
import type { Method } from "./names.ts";
import type { Action, CellResult, Conflict } from "./tables.ts";
import type { Tree } from "./trees.ts";

/** From 1 (the default) to 16: how many times the usual budget the search for two trees gets. */
export type Effort = { effort?: number };

export interface Example {
  action: Action;
  /** Terminals. */
  sentence: string[];
  /** The sentence as text for `parse`. */
  input: string;
  /** How many terminals come before the conflict. */
  position: number;
  /**
   * No sentence takes this action on this lookahead: the method's lookaheads are too coarse. The example takes
   * it on another.
   */
  spurious?: true;
}

export interface ExplainedConflict extends Conflict {
  /** True if a unifying example was found: one sentence with two trees. `examples` then has it once for each tree. */
  ambiguous: true | null;
  /** Without `ambiguous`, one example for each action that some sentence takes. Operator precedence has none. */
  examples: Example[];
}

export interface ConflictResult extends ExplainedConflict {
  examples: (Example & {
    /** The item that takes the action. For LL, the rule with the dot at 0. */
    item: Item;
    /** The tree of the sentence, of 2,000 nodes at most. The lookahead's leaf has `token` = `position`. */
    tree: Tree;
    /** Only the part that matters, with nonterminals as leaves. `lookahead` is the id of that terminal's leaf. */
    outline: Tree & { lookahead?: number };
    /** The outline's leaves, and how many of them come before the conflict. */
    form: string[];
    split: number;
    /** The step at which `parse` meets this cell at `position`. Absent if the parse never gets there. */
    step?: number;
  })[];
  /** Whether the examples are the same up to and including the lookahead. */
  samePrefix: boolean;
  /** Without `ambiguous`: whether the search ran out of budget, so that more `effort` may find two trees. */
  exhausted: boolean;
  /** The weakest stronger method without this conflict. Null if none has been found. */
  removedBy: { method: Method; k?: number } | null;
  /** Without `removedBy`: true if LR(1) certainly has this conflict too (for LL: has some conflict). */
  staysInLr1: boolean;
}

export interface Proposal {
  /** Declarations that settle the cell in favour of the action, and change no cell that is settled already. */
  fix: Fix;
  /** How many conflicts it settles, this one included. */
  settles: number;
  /** What it decides in each of the other cells. */
  decides: ({ row: number; symbol: string } & NonNullable<CellResult["settled"]>[number])[];
  /** A sentence that the parser can no longer accept. The search has a budget, so it may miss one. */
  lost?: { sentence: string[]; input: string };
}

export interface PreferResult extends Proposal {
  /** Other edits that settle the cell in the same way, but decide some other cell differently. */
  alternatives: Proposal[];
}

export interface GroupsResult {
  total: number;
  /** Conflicts between the same rules, in the order of their first cells. */
  groups: {
    /** LR: the reductions, and whether a shift meets them. LL: the rules. Precedence: none, a group is a row. */
    rules: number[];
    shift: boolean;
    count: number;
    /** The first 30 of its `symbolCount` lookaheads. */
    symbols: string[];
    symbolCount: number;
    /** The cell to show for the group: one for which a short search finds two trees, or else the first. */
    first: Conflict;
  }[];
}

export interface SettledResult {
  total: number;
  /** A group has the cells in which precedence settled one rule (in the precedence table, one terminal) alike. */
  groups: (Omit<NonNullable<CellResult["settled"]>[number], "rule"> & {
    rule?: number;
    terminal?: string;
    count: number;
    /** The first 30 of its `symbolCount` lookaheads. */
    symbols: string[];
    symbolCount: number;
    /** The group's first cell, with the actions that precedence left in it. */
    first: Conflict;
  })[];
}

export interface AmbiguityResult {
  /** False only with a proof: a table without conflicts. Null is "not decided". */
  ambiguous: boolean | null;
  /** The LALR(1) conflict that has a sentence with two trees. */
  conflict?: Conflict;
}
