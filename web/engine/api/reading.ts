// The replies about reading and writing a grammar, and about splitting an input into tokens.
import type { Diagnostic, Place, Range, Rule } from "./common.ts";
import type { Method, Notation, Remedy } from "./names.ts";

/** An error routine for one table cell, from a `%recover` line. */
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
  /** The method that the file asks for, by `%define lr.type` or `%glr-parser`. For ANTLR it is `earley`. */
  method?: Method;
  /** Set under Bison's conventions, where the items of rule 0 end in `$`. */
  shiftsEndMarker?: true;
  /** The S of rule 0, `S' → S`. */
  start: string;
  /** In order of first appearance, without `$`. */
  terminals: string[];
  nonterminals: string[];
  /** Rule n is at index n − 1. `from` and `to` enclose its alternative in the text. */
  rules: (Rule & Range)[];
  /** The S' of rule 0. It is among `nonterminals` only if the text has that rule. */
  augmentedStart: string;
  /** Rule 0, if the text has it. Top-down parsers then begin with S'. The rule may end in `$`. */
  startRule?: Rule & Range;
  routines: Routine[];
  diagnostics: Diagnostic[];
  /** Given if the request has `lexer`: what was not understood of it, with places in that text. */
  lexerDiagnostics?: Diagnostic[];
  /**
   * Given if the request has `marks`: how each stretch of the text was read, for syntax colouring. Each mark is
   * four numbers: from, to, an index into MARK_KINDS, and an index into `terminals` or `nonterminals` (or −1).
   * The marks are in the order of the text.
   */
  marks?: number[];
}

export interface WriteResult {
  /** Reading this text gives the same rules, with their precedence and token patterns. */
  text: string;
  /** What the original grammar had that `text` leaves out. */
  omitted: ("actions" | "comments" | "lexer modes")[];
}

export interface TokensResult {
  total: number;
  /** Without the end marker. `terminal` is null for text that no terminal matches. */
  tokens: (Place & { terminal: string | null; text: string })[];
}
