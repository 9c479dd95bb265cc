// The reply that gives a transformed grammar.
import type { Rule } from "./common.ts";
import type { WriteResult } from "./reading.ts";

export interface TransformResult {
  /** Text that reads back to `rules`. */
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
    /** The same sentence, with the symbols in it told apart. */
    parts: (string | { symbol: string })[];
    before: Rule[];
    after: Rule[];
    cut?: true;
  }[];
  /** What the source has and `grammar` has not. */
  lost: (WriteResult["omitted"][number] | "precedence" | "routines")[];
  /** Whether the result is LL(1) (`make-ll1`), an operator grammar (`operator-form`) or LALR(1) (`layer-precedence`). */
  reached?: boolean;
  /** `layer-precedence`: the sentences that `%nonassoc` forbids are no longer in the language. */
  narrows?: true;
  /** `make-ll1`: the first conflict that remains, with its `rules` by their places in `rules`, from 1. */
  conflict?: { cells: number; nonterminal: string; symbol: string; rules: number[] };
  /** With `conflict`: `layer-precedence` first gets there, as precedence is declared or once it is. */
  layering?: "as-declared" | "once-declared";
}
