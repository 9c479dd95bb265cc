// The replies that say why: chains of reasons, rounds, automata, conflicts and operator precedence.
import type { Action, CellResult, Conflict, Fix, LrMethod, Method, Tabling, Tree, Window } from "./types.ts";

/** A rule with a dot before the symbol at index `dot` of its right side. Rule 0 is `S' → S`. */
export interface Item {
  rule: number;
  dot: number;
}

export type Relation = "<" | "=" | ">";
export type SetName = "first" | "follow" | "last" | "precede" | "leading" | "trailing";

export type Question =
  | { fact: "nullable"; nonterminal: string }
  | { fact: SetName; nonterminal: string; terminal: string }
  | { fact: "predict"; rule: number; terminal: string }
  | ({ fact: "lookahead"; method: LrMethod; state: number; terminal: string } & Item)
  | ({ fact: "cell"; row: number; symbol: string } & Tabling);

/**
 * One fact, and the rule that gives it from facts earlier in the chain. `at` and `next` are indices into the
 * rule's right side. The symbols that are passed over are nullable, by earlier reasons. LAST, PRECEDE and
 * TRAILING read the rule from its end.
 */
export type Reason =
  /** The whole right side is nullable, or empty. */
  | { fact: "nullable"; nonterminal: string; rule: number }
  /**
   * The symbol `at` is the terminal, or has it in the same set. LEADING and TRAILING pass over one
   * nonterminal, nullable or not, to reach a terminal.
   */
  | {
      fact: "first" | "last" | "leading" | "trailing";
      nonterminal: string;
      terminal: string;
      rule: number;
      at: number;
    }
  /**
   * The nonterminal is the symbol `at`. The symbol `next` is the terminal, or has it in FIRST (LAST). Without
   * `next` the nonterminal can end (begin) the rule, whose left side has the terminal in the same set.
   * Rule 0 stands for "`$` follows the start symbol".
   */
  | {
      fact: "follow" | "precede";
      nonterminal: string;
      terminal: string;
      rule: number;
      at: number;
      next?: number;
      /** The nonterminal is the start symbol, which is reason enough. */
      isStart?: true;
    }
  /** The symbol `at` is the terminal or has it in FIRST. Without `at` the rule vanishes, and FOLLOW has it. */
  | { fact: "predict"; rule: number; terminal: string; at?: number }
  /**
   * The state holds the item, with `terminal` as a lookahead if that is given. It is the `start` item, or
   * comes from the item `source` by `goto` or by `closure`, or is `given` as one of the state's items.
   * Closure takes the lookahead from FIRST of the source's symbol `next`; without `next` it is handed on.
   */
  | ({
      fact: "item";
      state: number;
      terminal?: string;
      by: "start" | "goto" | "closure" | "given";
      source?: Item & { state: number };
      next?: number;
    } & Item)
  /**
   * For ≐ `left` is the symbol `at`, and `right` the next terminal. For ⋖ `left` is the symbol `at`, and
   * `right` is in LEADING of the one after. For ⋗ `left` is in TRAILING of the symbol `at`, and `right` comes
   * after that. Rule 0 stands for `$ S $`.
   */
  | { fact: "relation"; left: string; right: string; relation: Relation; rule: number; at: number };

/** Each form but the last has its symbol `at` replaced by `rule`. */
export interface Derivation {
  forms: { symbols: string[]; at?: number; rule?: number }[];
  /** The symbols of the last form that show the fact. An index past its end stands for `$`, as does −1. */
  marks: number[];
  /** For an item: how many symbols of the last form are on the stack. */
  split?: number;
}

export interface Chain {
  /** For a cell: the action that it explains, whether or not precedence has removed that. */
  action?: Action;
  /** The conclusion comes last. Of a chain with more than 200, only the last 200. */
  reasons: Reason[];
  total: number;
  /** Absent if it would be too long to read. It begins at the start symbol wherever that can be done. */
  derivation?: Derivation;
  /** LL(k): the derivation is all there is, as reasons are given for one terminal only. */
  sentence?: string[];
}

export interface WhyResult {
  /** For a cell: whether it had any action before precedence. */
  holds: boolean;
  /** A shortest chain; for a cell, one for each action. */
  chains: Chain[];
  /** An empty LL cell: what each rule of the row is predicted on instead. LL(k) gives `predict` alone. */
  rules?: { rule: number; nullable?: boolean; first?: string[]; predict: string[] }[];
  /**
   * An empty LR cell: a shortest way into the state, the symbols that follow a dot there (the terminals, or
   * for a GOTO cell the nonterminals), and the lookaheads on which each complete rule is reduced.
   */
  state?: { prefix: string[]; next: string[]; reductions: { rule: number; lookaheads: string[] }[] };
  /** An empty precedence cell: the terminals that the row's terminal does stand before. */
  neighbours?: string[];
}

export interface RoundsResult {
  /** The rounds that add something. Round 0 has all sets empty, and round `rounds` is the fixed point. */
  rounds: number;
  total: number;
  rows: {
    nonterminal: string;
    /** After the round, and those of them that it added. For `nullable` the only member is `ε`. */
    members: string[];
    added: string[];
    /**
     * What the set has to include: a `terminal`, or FIRST or FOLLOW of `symbol`, because of the symbol `at`
     * of `rule`. For `nullable`, a rule without terminals. `adds` is what it brings in this round.
     */
    constraints: {
      source: "terminal" | "first" | "follow" | "rule";
      symbol?: string;
      rule: number;
      at?: number;
      adds: string[];
    }[];
  }[];
}

/** LALR(1) and LR(1) give every item its lookaheads, and SLR(1) the complete ones. */
export type StateItem = Item & { lookaheads?: string[] };

export interface State {
  state: number;
  /** A shortest viable prefix that leads here; its last 200 symbols if `prefixLength` is more. */
  prefix: string[];
  prefixLength: number;
  kernel: StateItem[];
  /** The first `items` of `closureSize`. */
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
  /** By number. `hidden` counts the moves to and from states that are left out. */
  states: (Omit<State, "moves" | "sources" | "sourceCount"> & { hidden: number })[];
  moves: { source: number; symbol: string; target: number }[];
}

export interface MergedResult {
  /** How many LR(1) states have this core. Null if the LR(1) automaton is too large to build for this. */
  total: number | null;
  states: Pick<State, "state" | "prefix" | "kernel">[];
  /** The conflicts of the LALR(1) state that none of them has. This is known for large grammars too. */
  made: Conflict[];
}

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
  /** True if one sentence with two trees was found. Then `examples` has it twice, once for each tree. */
  ambiguous: true | null;
  /** Otherwise one for each action that some sentence takes. Operator precedence has none. */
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
    /** The step at which `parse` meets this cell at `position`. Absent if other choices lead it elsewhere. */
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
  /** A sentence that the parser can no longer accept. The search for one has a budget. */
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
    /** The cell that stands for the group: one that a short search proves ambiguous, or else the first. */
    first: Conflict;
  }[];
}

export interface SettledResult {
  total: number;
  /** The cells in which one rule (in the precedence table, one terminal) met shifts with one outcome. */
  groups: (Omit<NonNullable<CellResult["settled"]>[number], "rule"> & {
    rule?: number;
    terminal?: string;
    count: number;
    /** The first 30 of its `symbolCount` lookaheads. */
    symbols: string[];
    symbolCount: number;
    first: { row: number; symbol: string };
  })[];
}

export interface AmbiguityResult {
  /** False only with a proof: a table without conflicts. Null is "not decided". */
  ambiguous: boolean | null;
  /** The LALR(1) conflict that has a sentence with two trees. */
  conflict?: Conflict;
}

/** Why a grammar is no operator grammar: an `empty` rule, `adjacent` nonterminals from `at` on, or a `$` inside. */
export interface Violation {
  kind: "empty" | "adjacent" | "end-marker";
  rule: number;
  at: number;
}

export interface OperatorsResult {
  /** If there is one, the other fields are empty. */
  violation?: Violation;
  total: number;
  rows: { nonterminal: string; leading: string[]; trailing: string[] }[];
  /** For each terminal and `$`. Absent if there is a `cycle`. */
  functions?: { terminal: string; f: number; g: number }[];
  /** Cells that lead from a function's value back to itself, at least one of them strictly downward. */
  cycle?: { left: string; relation: Relation; right: string }[];
  /** The terminals that are a prefix operator in one rule, and a binary one in another. */
  twofold: { terminal: string; unary: number; binary: number }[];
}

type Cell = Tabling & { row: number; symbol: string };
/** From 1 (the default) to 16: how many times the usual budget the search for two trees gets. */
type Effort = { effort?: number };

export interface ExplainingOperations {
  why: { takes: Question; gives: WhyResult };
  /** Each round works from the sets of the round before. Without `round`, the last. */
  rounds: { takes: { set: "nullable" | "first" | "follow"; round?: number } & Window; gives: RoundsResult };
  /**
   * All states, or those that are entered on `symbol`, have `rule` in their kernel or reduce it, or are
   * `conflicting`. `items` is the most closure items to give for each: 200 by default.
   */
  states: {
    takes: {
      method: LrMethod;
      symbol?: string;
      rule?: number;
      conflicting?: boolean;
      items?: number;
    } & Window;
    gives: { total: number; states: State[] };
  };
  /** The `size` states (30 by default, 200 at most) nearest to the state `around`, or to state 0. */
  neighbourhood: {
    takes: { method: LrMethod; around?: number; size?: number; items?: number };
    gives: NeighbourhoodResult;
  };
  /** The LR(1) states that one LALR(1) state stands for. */
  merged: { takes: { state: number } & Window; gives: MergedResult };
  /** By row, then by column. With `examples: false` there is no search, and so no example. */
  conflicts: {
    takes: Tabling & Window & Effort & { examples?: boolean; group?: number };
    gives: { total: number; conflicts: ExplainedConflict[] };
  };
  conflict: { takes: Cell & Effort; gives: ConflictResult };
  "conflict-groups": { takes: Tabling & Window; gives: GroupsResult };
  /** `not-applicable`, with the reason, where no declaration can do it. */
  prefer: { takes: Cell & { action: Action }; gives: PreferResult };
  settled: { takes: Tabling & Window; gives: SettledResult };
  /** A short search, made to follow typing. */
  ambiguity: { takes: object; gives: AmbiguityResult };
  operators: { takes: Window; gives: OperatorsResult };
}
