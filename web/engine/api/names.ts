// The names of methods, notations and other choices that requests and replies use.

export type Notation = "textbook" | "yacc" | "ebnf" | "antlr" | "jflap";

/** What a grammar can be written as. */
export type Format = "textbook" | "bnf" | "yacc" | "latex";

export type LrMethod = "lr0" | "slr1" | "lalr1" | "lr1";

/** The classes of grammars that get a verdict. */
export type GrammarClass = "ll1" | LrMethod | "precedence";

/** `descent` has the LL(1) table and steps. `backtrack` and `earley` have no table. */
export type Method = GrammarClass | "llk" | "descent" | "backtrack" | "earley";

/** `panic` and `phrase` are not for `backtrack`, `precedence` and `earley`, nor for `llk` with k above 1. */
export type Recovery = "none" | "panic" | "phrase" | "global";

export type Remedy = "skip" | "pop" | "insert" | "replace";

export type Language = "python" | "javascript" | "cpp";

export type TransformName =
  | "remove-left-recursion"
  | "left-factor"
  | "right-factor"
  | "substitute"
  | "remove-useless"
  | "remove-epsilon"
  | "remove-units"
  | "proper"
  | "chomsky"
  | "operator-form"
  | "layer-precedence"
  | "make-ll1";

/** The kinds of mark, by their number in `ReadResult.marks`. */
export const MARK_KINDS = [
  "terminal",
  "nonterminal",
  "punctuation",
  "empty",
  "comment",
  "directive",
  "code",
] as const;
