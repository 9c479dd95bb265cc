// The replies about reading and writing a grammar, and about splitting an input into tokens.
import type { Diagnostic, Place, Range, Rule } from "./common.ts";
import type { Notation, Remedy } from "./names.ts";

/** A `%recover` line. */
export interface Routine extends Range {
  /** The symbol on top of an LL stack, or the number of an LR state. */
  row: string | number;
  symbol: string;
  remedy: Remedy;
  /** What `insert` and `replace` put into the input. */
  terminal?: string;
  message: string;
}

export interface ReadResult {
  notation: Notation;
  /** The S of rule 0, `S' → S`. */
  start: string;
  /** In order of first appearance, without `$`. */
  terminals: string[];
  nonterminals: string[];
  /** Rule n is at index n − 1. `from` and `to` enclose its alternative in the text. */
  rules: (Rule & Range)[];
  /** The S' of rule 0. It is among `nonterminals` only if the text has that rule. */
  augmentedStart: string;
  /** Rule 0, if the text has it. It may end in `$`. Top-down parsers then begin with S'. */
  startRule?: Rule & Range;
  routines: Routine[];
  diagnostics: Diagnostic[];
  /**
   * On request, how the text was read, in order and four numbers to a mark: from, to, an index into
   * MARK_KINDS, and an index into `terminals` or `nonterminals` (or −1).
   */
  marks?: number[];
}

export interface WriteResult {
  /** Reads back to the same rules, with their precedence and token patterns. */
  text: string;
  /** What the source had and the text has not. */
  omitted: ("actions" | "comments")[];
}

export interface TokensResult {
  total: number;
  /** Without the end marker. `terminal` is null for text that no terminal matches. */
  tokens: (Place & { terminal: string | null; text: string })[];
}
