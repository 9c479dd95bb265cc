// The replies about parsing tables, and about the classes that a grammar belongs to.
import type { GrammarClass, Method } from "./names.ts";
import type { Violation } from "./precedence.ts";
import type { SymbolFacts } from "./sets.ts";

/** The fields of a request that choose a parsing table. */
export interface Tabling {
  method: Method;
  /** For `llk`, from 1 to 4. By default the least k for which the grammar is LL(k), or 2 if there is none. */
  k?: number;
}

/** A cell of a method's table: `row` is an index into its rows, and `symbol` names a column. */
export interface Cell extends Tabling {
  row: number;
  symbol: string;
}

/** A rule number in an LL table; `s4`, `r2`, `g7`, `acc` or `err` in an LR table; `<`, `=` or `>`. */
export type Action = number | string;

/** `row` is an index into the table's rows, and `symbol` names a column. */
export interface Conflict {
  row: number;
  symbol: string;
  actions: Action[];
}

export interface Verdict {
  /** Whether the grammar is in the class, before precedence. Null is "not decided". */
  member: boolean | null;
  /**
   * What the verdict rests on: the method's own table; for LR(1), the LALR(1) table, which proves the
   * answer without building any LR(1) state; for operator precedence, the `form` of a rule; or a limit that
   * was reached first.
   */
  basis: "table" | "lalr1" | "ielr1" | "form" | "limit";
  violation?: Violation;
  states?: number;
  /** The cells with more than one action before precedence is applied. Needs the basis "table". */
  conflicts?: number;
  /** The conflicts that precedence does not settle. With the basis "lalr1" or "ielr1" it is given only if it is 0. */
  remaining?: number;
  /** The first conflict that remains or, failing that, the first that precedence settled. */
  example?: Conflict;
}

export interface ClassifyResult extends SymbolFacts {
  classes: Record<GrammarClass, boolean | null>;
  verdicts: Record<GrammarClass, Verdict>;
  /** The least k for which the grammar is LL(k), or null if there is none up to `lookahead.checked`. */
  llk: number | null;
  lookahead: {
    /** The least k for which it is strong LL(k), or null if there is none up to `checked`. */
    strongK: number | null;
    /** The largest k that was decided. Without a `strongK`, less than 4 means that the budget ran out. */
    checked: number;
    /** A left-recursive nonterminal, which rules out every k. */
    leftRecursive?: string;
  };
}

export interface TableResult {
  /** The number of rows in the whole table. */
  total: number;
  /** Empty cells are left out. Read cells with `Object.hasOwn`: a symbol may be called `toString`. */
  rows: {
    label: string;
    cells: Record<string, Action[]>;
    /** LL(1), on request: the empty cells under FOLLOW, where panic mode pops the nonterminal. */
    synch?: string[];
    /** A full LL(k) table has a row for each set of lookaheads that can follow the nonterminal. */
    context?: string[];
  }[];
  /** LL(k) only: its k, whether it is the strong table, and its columns, each terminals with spaces between. */
  k?: number;
  strong?: boolean;
  columns?: string[];
  /** LR methods only. */
  states?: number;
  /** `cells` counts the cells that hold more than one action. LL has no `resolved`; only LR has the other two. */
  conflicts: { cells: number; shiftReduce?: number; reduceReduce?: number; resolved?: number };
}

export interface CellResult {
  actions: Action[];
  /** LL: why each rule is in the cell: the symbol is in FIRST of its right side, or in FOLLOW. */
  reasons?: { rule: number; set: "first" | "follow" }[];
  /** LR: the items that give the cell its actions, including the actions that precedence removed. */
  items?: { rule: number; dot: number; action: string }[];
  /** What precedence decided between the shift and each reduction. In the precedence table, ⋗ is a reduction. */
  settled?: {
    rule: number;
    /** In Happy and Lemon: the rule whose reduction lost, where precedence chose between two reductions. */
    against?: number;
    winner: "shift" | "reduce" | "error";
    because: "level" | "left" | "right" | "nonassoc";
  }[];
}
