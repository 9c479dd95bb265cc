// The reply that gives a transformed grammar.
import type { Rule } from "./common.ts";
import type { WriteResult } from "./reading.ts";

export interface TransformResult {
  /** The transformed grammar as text. Reading it gives `rules`. */
  grammar: string;
  start: string;
  rules: Rule[];
  /** The names of new nonterminals. Some may occur only in the steps. */
  added: string[];
  /** 0 if there was nothing to do. Only the first 500 steps are kept. */
  stepCount: number;
  /** Each has the rules of the nonterminals that it changes; `cut` if there were too many to give. */
  steps: {
    text: string;
    /** `text` in pieces, with each grammar symbol as a piece of its own. */
    parts: (string | { symbol: string })[];
    before: Rule[];
    after: Rule[];
    cut?: true;
  }[];
  /** What the original grammar had that `grammar` leaves out. */
  lost: (WriteResult["omitted"][number] | "precedence" | "routines")[];
  /** Whether the result is LL(1) (`make-ll1`), an operator grammar (`operator-form`) or LALR(1) (`layer-precedence`). */
  reached?: boolean;
  /** `layer-precedence`: the sentences that `%nonassoc` forbids are no longer in the language. */
  narrows?: true;
  /** `make-ll1`: the first conflict that remains, with its `rules` by their places in `rules`, from 1. */
  conflict?: { cells: number; nonterminal: string; symbol: string; rules: number[] };
  /**
   * With `conflict`: present if applying `layer-precedence` first would give an LL(1) grammar, either with the
   * precedence `as-declared`, or `once-declared` if the declarations are still missing.
   */
  layering?: "as-declared" | "once-declared";
}
