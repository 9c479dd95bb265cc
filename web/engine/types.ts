// The engine's JSON API. docs/api.md is the manual; engine/api/ is the implementation.

export type Notation = "textbook" | "yacc" | "ebnf" | "antlr" | "jflap";
/** What a grammar can be written as. */
export type Format = "textbook" | "bnf" | "yacc" | "latex";
export type LrMethod = "lr0" | "slr1" | "lalr1" | "lr1";
export type Method = "ll1" | LrMethod;

/** A stretch of text, in UTF-16 code units from 0, as JavaScript indexes strings. */
export interface Range {
  from: number;
  to: number;
}

/** A range with the line and column of its start. Both count from 1; columns count characters. */
export interface Place extends Range {
  line: number;
  column: number;
}

/** A mechanical change to the grammar text. Its edits are in order and do not overlap. */
export interface Fix {
  title: string;
  edits: (Range & { insert: string })[];
}

export interface Diagnostic extends Place {
  severity: "note" | "warning";
  message: string;
  fix?: Fix;
}

export interface EngineError extends Partial<Place> {
  code: "bad-request" | "syntax" | "not-applicable" | "limit";
  message: string;
  fix?: Fix;
}

/** Which rows or steps to give: `count` of them (200 by default), starting at index `from`. */
export interface Window {
  from?: number;
  count?: number;
}

export interface Rule {
  lhs: string;
  rhs: string[];
}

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

export interface ReadResult {
  notation: Notation;
  start: string;
  /** In order of first appearance, without `$`. */
  terminals: string[];
  nonterminals: string[];
  /** Rule n is at index n − 1. `from` and `to` enclose its alternative in the text. */
  rules: (Rule & Range)[];
  /** The name of the added start symbol, as in rule 0, `S' → S`. */
  augmentedStart: string;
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

export interface SymbolFacts {
  nullable: string[];
  unreachable: string[];
  unproductive: string[];
  leftRecursive: string[];
  cyclic: string[];
}

export interface AnalyzeResult extends SymbolFacts {
  first: Record<string, string[]>;
  follow: Record<string, string[]>;
  last: Record<string, string[]>;
  precede: Record<string, string[]>;
  predict: string[][];
}

export interface SetsResult {
  total: number;
  rows: {
    nonterminal: string;
    nullable: boolean;
    first: string[];
    follow: string[];
    last: string[];
    precede: string[];
  }[];
}

export interface RuleSetsResult {
  total: number;
  rows: {
    rule: number;
    nullable: boolean;
    first: string[];
    predict: string[];
  }[];
}

export interface SuffixesResult {
  total: number;
  /** `start` counts the symbols of the right side that are left out; 0 is the whole of it. */
  rows: { start: number; nullable: boolean; first: string[] }[];
}

/** A rule number in an LL table; `s4`, `r2`, `g7`, `acc` or `err` in an LR table. */
export type Action = number | string;

/** `row` is an index into the table's rows: a state, or an index into `nonterminals`. */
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
   * answer without building any LR(1) state; or a limit that was reached first.
   */
  basis: "table" | "lalr1" | "limit";
  states?: number;
  /** The cells with more than one action before precedence is applied. Needs the basis "table". */
  conflicts?: number;
  /** Those of them that precedence leaves. With the basis "lalr1" it is given only if it is 0. */
  remaining?: number;
  /** The first conflict that remains or, failing that, the first that precedence settled. */
  example?: Conflict;
}

export interface ClassifyResult extends SymbolFacts {
  classes: Record<Method, boolean | null>;
  verdicts: Record<Method, Verdict>;
}

export interface TableResult {
  /** The number of rows in the whole table. */
  total: number;
  /** Empty cells are left out. Read cells with `Object.hasOwn`: a symbol may be called `toString`. */
  rows: { label: string; cells: Record<string, Action[]> }[];
  /** LR methods only. */
  states?: number;
  /** `cells` counts the cells that hold more than one action. The rest are for LR methods only. */
  conflicts: { cells: number; shiftReduce?: number; reduceReduce?: number; resolved?: number };
}

export interface ConflictsResult {
  total: number;
  /** By row, then by column. */
  conflicts: Conflict[];
}

export interface CellResult {
  actions: Action[];
  /** LL: why each rule is in the cell: the symbol is in FIRST of its right side, or in FOLLOW. */
  reasons?: { rule: number; set: "first" | "follow" }[];
  /** LR: the items behind the cell's actions, and behind those that precedence removed. */
  items?: { rule: number; dot: number; action: string }[];
  /** LR: what precedence decided here, for each reduction that met the shift. */
  settled?: {
    rule: number;
    winner: "shift" | "reduce" | "error";
    because: "level" | "left" | "right" | "nonassoc";
  }[];
}

/** Part of a sentential form. `symbols[from]` to `symbols[to − 1]` are about to be replaced. */
export interface Form {
  symbols: string[];
  /** The nonterminal to expand, or the handle. Equal for an empty handle; absent on other steps. */
  from?: number;
  to?: number;
  /** How many of `symbols` are matched input (top-down) or the viable prefix (bottom-up). */
  split: number;
  /** How many symbols are left out at each end of a long form. */
  cutBefore: number;
  cutAfter: number;
}

/** The configuration before an action. */
export interface Step {
  /** From the bottom, starting with `$`; the top 200 when it is deeper. */
  stack: string[];
  states?: number[];
  /** The number of tokens already read. */
  position: number;
  action: "expand" | "match" | "shift" | "reduce" | "accept" | "reject";
  rule?: number;
}

export interface DetailedStep extends Step {
  /** The whole height of the stack. */
  depth: number;
  /** The next 40 tokens at most, by their terminals' names. Ends with `$` if nothing is left out. */
  input: string[];
  /** Where the lookahead token is in the input text. */
  token: Range;
  /** The table cell that was consulted. Absent when none was, as for a match. */
  cell?: { row: number; symbol: string };
  /** All of that cell's actions, when it holds a conflict. The parser took the first. */
  choices?: Action[];
  /** The state that a shift or a reduction goes to. */
  target?: number;
  /** The tree node that the step works on. */
  node?: number;
  form: Form;
}

export interface ParseError extends Place {
  position: number;
  /** A terminal, `$`, or the text that no terminal matches. */
  found: string;
  /** True for text that no terminal matches. */
  unknown: boolean;
  expected: string[];
}

export interface TreeNode {
  id: number;
  /** Null for a root. A parent that is not among the nodes lies outside the window. */
  parent: number | null;
  symbol: string;
  /** A nonterminal's rule, once it has one. An empty rule has no child nodes: draw ε under it. */
  rule?: number;
  /** A terminal's token, once it has one: its index, and the text it was made from. */
  token?: number;
  text?: string;
  /** The index of the step whose action makes the node; −1 for the root of a top-down tree. */
  created: number;
  /** The index of the step that expands or matches it. Bottom-up, the same as `created`. */
  completed?: number;
  /** True if some of its children lie outside the window. */
  more?: true;
}

/** The tree as it stands when the parser stops: a forest, if a bottom-up parser stopped early. */
export interface Tree {
  total: number;
  /** Parents before children, and siblings from left to right. */
  nodes: TreeNode[];
}

export interface ParseResult {
  accepted: boolean;
  stepCount: number;
  tokenCount: number;
  steps: Step[];
  errors: ParseError[];
  /** Why the parser was stopped before it could accept or reject. Its last step is a `reject`. */
  stopped?: "loop" | "budget";
  /** For a loop: the index of the step from which the parser would repeat itself. */
  loopFrom?: number;
  /** How many steps used a cell that holds a conflict. */
  conflictSteps: number;
  tree: Tree;
}

export interface DerivationResult {
  total: number;
  /**
   * In the parser's order: the leftmost derivation, or the rightmost in reverse. Each form stands before
   * the `rule` of its `step` is applied; the last has no rule, and is where the parser ended.
   */
  forms: (Form & { step: number; rule?: number })[];
  /** With `step` in the request: the index of the form that holds at that step. */
  current?: number;
}

interface Parsing {
  method: Method;
  input: string;
}

/** `nodes` tree nodes at most (1,000 by default): those nearest to the node `around`, or to the root. */
interface TreeWindow {
  nodes?: number;
  around?: number;
}

/** For each operation, what it takes besides the grammar, and what it gives. */
export interface Operations {
  read: { takes: { marks?: boolean }; gives: ReadResult };
  write: { takes: { format: Format }; gives: WriteResult };
  analyze: { takes: object; gives: AnalyzeResult };
  sets: { takes: Window; gives: SetsResult };
  "rule-sets": { takes: Window; gives: RuleSetsResult };
  suffixes: { takes: { rule: number } & Window; gives: SuffixesResult };
  classify: { takes: object; gives: ClassifyResult };
  table: { takes: { method: Method } & Window; gives: TableResult };
  conflicts: { takes: { method: Method } & Window; gives: ConflictsResult };
  cell: { takes: { method: Method; row: number; symbol: string }; gives: CellResult };
  tokens: { takes: { input: string } & Window; gives: TokensResult };
  parse: { takes: Parsing & Window & TreeWindow; gives: ParseResult };
  steps: { takes: Parsing & Window; gives: { total: number; steps: DetailedStep[] } };
  tree: { takes: Parsing & TreeWindow; gives: { tree: Tree } };
  derivation: { takes: Parsing & Window & { step?: number }; gives: DerivationResult };
}

export type Op = keyof Operations;

export type Request<O extends Op = Op> = {
  op: O;
  grammar: string;
  notation?: Notation;
} & Operations[O]["takes"];

export type Reply<O extends Op = Op> =
  ({ ok: true } & Operations[O]["gives"]) | { ok: false; error: EngineError };

export interface Engine {
  call<O extends Op>(request: Request<O>): Reply<O>;
  /** The same, on JSON text. */
  callText(request: string): string;
}
