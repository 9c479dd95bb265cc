// The replies about a grammar's language, which need no table: Earley's chart, sentences and comparison.

import type { Item, Window } from "./common.ts";
import type { Notation } from "./names.ts";
import type { ParseError } from "./parsing.ts";

export interface ChartItem extends Item {
  /** The set that it is in: the number of tokens read. */
  position: number;
  origin: number;
  /** What first added it. `leo` is a completion that skips a chain of right-recursive ones. */
  action: "start" | "predict" | "scan" | "complete" | "leo";
  /** The index of the item whose dot moved, or that predicted it. */
  source?: number;
  /** For `complete` and `leo`: the index of the complete item. */
  cause?: number;
  /** In how many ways it can be derived. With more than one, parse trees differ here. */
  ways: number;
  /** Whether some tree of the whole input uses it. */
  used: boolean;
}

export interface ChartResult {
  total: number;
  /** In the order added, and so set by set. */
  items: ChartItem[];
  /** The sets that hold these items: the index of the first of each, and the token read just before. */
  sets: { position: number; first: number; count: number; token?: string }[];
  /** How many sets are not empty. */
  setCount: number;
  /** Whether Leo's shortcut is in use, as it is past 100 tokens. */
  leo: boolean;
}

export interface SentencesResult {
  /** Shortest first, and then in the order of the terminals. yacc's `error` is in none of them. */
  sentences: string[][];
  /** Each as text for `parse`. */
  inputs: string[];
  /** True if the language has no more. */
  complete: boolean;
  stopped?: "budget";
}

export type CompareResult =
  /** `witness` is a sentence of only one grammar, `in`. Unless it is `shortest`, a shorter one may exist. */
  | { verdict: "different"; witness: string[]; in: "first" | "second"; input: string; shortest: boolean }
  /**
   * They have the same sentences of `length` terminals or fewer (−1 if not even ε could be tried), and agree
   * on `samples` longer sentences, which were made to use the rules that only one of them has.
   */
  | { verdict: "same-up-to"; length: number; samples: number }
  /** They have the same `rules`, or all their `prefixes` lead to finitely many pairs of states, which agree. */
  | { verdict: "equal"; proof: "rules" | "prefixes" };

export interface Recognition {
  /** Null if the parser ran out of budget. */
  accepted: boolean | null;
  /** Whether it has more than one tree. */
  ambiguous?: boolean;
  error?: ParseError;
}

export interface LanguageOperations {
  /** With `position`, the window begins at that set instead of at `from`. */
  chart: { takes: { input: string; position?: number } & Window; gives: ChartResult };
  /** Whether each input is a sentence, by Earley's parser, which ignores precedence. */
  recognize: { takes: { inputs: string[] }; gives: { results: Recognition[] } };
  sentences: { takes: Window; gives: SentencesResult };
  /**
   * Terminals are matched by name. An error in `other` has `in: "second"`. No string longer than
   * `length` is tried; by default the search goes on until its budget is spent.
   */
  compare: {
    takes: { other: string; otherNotation?: Notation; otherExtension?: string; length?: number };
    gives: CompareResult;
  };
}
