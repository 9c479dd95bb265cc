// The replies that say why a fact holds, as a chain of reasons.
import type { Item } from "./common.ts";
import type { LrMethod } from "./names.ts";
import type { Relation } from "./precedence.ts";
import type { Action, Tabling } from "./tables.ts";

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
  /** The symbol `at` is the terminal or has it in FIRST. Without `at` the right side is nullable, and FOLLOW has it. */
  | { fact: "predict"; rule: number; terminal: string; at?: number }
  /**
   * The state holds the item, with `terminal` as a lookahead if that is given. It is the `start` item, or
   * comes from the item `source` by `goto` or by `closure`, or is `given` as one of the state's items.
   * Closure takes the lookahead from FIRST of the source's symbol `next`; without `next` it keeps the source's.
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
  /** The conclusion comes last. If the chain has more than 200 reasons, these are its last 200. */
  reasons: Reason[];
  total: number;
  /** Absent if it would be too long to read. It begins at the start symbol wherever that can be done. */
  derivation?: Derivation;
  /** LL(k): a sentence, which with the derivation replaces `reasons`. Those cover one terminal of lookahead only. */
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
  /** An empty precedence cell: the terminals to which the row's terminal does have a relation. */
  neighbours?: string[];
}
