// The engine's JSON API. docs/api.md is the manual; engine/api/ is the implementation.

import type { ExplainingOperations, Relation, Violation } from "./explanations.ts";
import type { LanguageOperations } from "./languages.ts";
import type { PracticeOperations } from "./practice.ts";

export type * from "./explanations.ts";
export type * from "./languages.ts";
export type * from "./practice.ts";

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
  code: "bad-request" | "syntax" | "not-applicable" | "limit" | "internal";
  message: string;
  fix?: Fix;
  /** For `compare`: the error is in `other`. */
  in?: "second";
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

export interface SetsKResult {
  k: number;
  total: number;
  /** Each string is a list of terminals. In FIRST the empty list is ε. */
  rows: { nonterminal: string; first: string[][]; follow: string[][] }[];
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
  basis: "table" | "lalr1" | "form" | "limit";
  violation?: Violation;
  states?: number;
  /** The cells with more than one action before precedence is applied. Needs the basis "table". */
  conflicts?: number;
  /** Those of them that precedence leaves. With the basis "lalr1" it is given only if it is 0. */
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
  /** `cells` counts the cells that hold more than one action. `resolved` is not for LL, and the rest for LR only. */
  conflicts: { cells: number; shiftReduce?: number; reduceReduce?: number; resolved?: number };
}

export interface CellResult {
  actions: Action[];
  /** LL: why each rule is in the cell: the symbol is in FIRST of its right side, or in FOLLOW. */
  reasons?: { rule: number; set: "first" | "follow" }[];
  /** LR: the items behind the cell's actions, and behind those that precedence removed. */
  items?: { rule: number; dot: number; action: string }[];
  /** What precedence decided here, for each reduction that met the shift. In the precedence table, ⋗ is one. */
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
  /** Operator precedence: for each terminal of `stack`, how the terminal below it relates to it; else null. */
  relations?: (Relation | null)[];
  /** The number of tokens already read. */
  position: number;
  /** `push` puts a nonterminal on an LR stack in place of what panic mode has popped and skipped. */
  action: "expand" | "match" | "shift" | "reduce" | "accept" | "reject" | "backtrack" | Remedy | "push";
  rule?: number;
  /**
   * Why it backtracks: a `mismatch` of the top and the lookahead, a form that is `too-long` for the input,
   * or a `cycle` that cannot help. Or which recovery takes the step: `panic` mode, an `error-rule`, the
   * user's `routine`, or the cheapest `repair`, local or global. Or, for operator precedence, that it rejects
   * because the handle is `no-rule`'s right side, or at the end that what is left is not the start symbol.
   */
  cause?: "mismatch" | "too-long" | "cycle" | "panic" | "error-rule" | "routine" | "repair" | "no-rule";
  /** What `insert`, `replace` or `push` puts there. */
  symbol?: string;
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
  /** For a reduction, how many symbols on top of the stack it replaces. A `$` that ends the rule is not there. */
  handle?: number;
  /** Operator precedence: the topmost terminal of the stack, and the relation to the lookahead that is acted on. */
  topTerminal?: string;
  relation?: Relation;
  /** An index into `errors`, on the first step that deals with that error. */
  error?: number;
  /**
   * Backtracking: the expansions that have alternatives left, the latest first and 20 at most. Each
   * tried `rule` at `step` and `position`, and has `left` more from `next` on. `backtrack` goes to the first.
   */
  choicePoints?: { step: number; position: number; rule: number; next: number; left: number }[];
  /**
   * Recursive descent: the innermost 50 calls at most, outermost first, each with its index into the
   * `procedures` lines. The last line is the current one. The main program's `procedure` is null.
   */
  calls?: { procedure: string | null; line: number }[];
  /** Recursive descent: the procedures that have returned since the step before, innermost first. */
  returned?: string[];
}

export interface ParseError extends Place {
  position: number;
  /** A terminal, `$`, or the text that no terminal matches. */
  found: string;
  /** True for text that no terminal matches. */
  unknown: boolean;
  /** The terminals that have an entry in the table's row. */
  expected: string[];
  /** The index of the first step that deals with it. */
  step: number;
  /** That of the user's routine. */
  message?: string;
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
  /**
   * What recovery made of it: popped off an LL stack as `missing`, `assumed` on an LR stack above what
   * was thrown away, or a token that was `skipped`, `inserted`, or `replaced` (then `text` is the old one).
   */
  fate?: "missing" | "assumed" | "skipped" | "inserted" | "replaced";
  /** The index of the step that popped it off an LR stack. */
  discarded?: number;
  /** In an accepted tree, what the actions give a nonterminal, and the step after which that is known. */
  value?: string;
  valueAt?: number;
  /** True if some of its children lie outside the window. */
  more?: true;
}

/** The tree as it stands when the parser stops: a forest, if a bottom-up parser stopped early. */
export interface Tree {
  total: number;
  /** Parents before children, and siblings from left to right. */
  nodes: TreeNode[];
  /**
   * Backtracking: this is the tree of the steps `first` to `last`, as it stands at the last. If that one
   * backtracks, it undoes all that was created or completed from the step `undoneFrom` on.
   */
  attempt?: { first: number; last: number; undoneFrom?: number };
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
  /** Earley: the tree `treeIndex`, whose leftmost derivation the steps are. `chart` has the parser's own work. */
  tree: Tree;
  /** Earley: the number of trees in decimal, or `infinite`. Absent if it is too large to work out. */
  trees?: string;
  /** Says that there were too many errors, and how many that is. */
  gaveUp?: string;
  /** Global correction: a nearest sentence. Absent if there is none, or if the search `stopped`. */
  repair?: {
    distance: number;
    tokens: string[];
    /** Each at `position` in the input and `at` in `tokens`: the old `text` goes, the `terminal` comes. */
    edits: {
      action: "skip" | "insert" | "replace";
      position: number;
      at: number;
      text?: string;
      terminal?: string;
    }[];
  };
  /** What the actions give an accepted input, or why they give nothing. */
  value?: string;
  valueProblem?: { rule: number; message: string };
  /** If that value is a tree: its first `nodes` nodes, breadth first. `more` marks hidden children. */
  abstractTree?: { id: number; parent: number | null; label: string; more?: true }[];
}

export interface ProceduresResult {
  total: number;
  /**
   * A `procedure` has a `choice` for each rule, taken on its `terminals`, and then an `error`. Under a
   * choice stand its `call` and `scan` lines, or one `empty`. The main program's `symbol` is null.
   */
  lines: {
    kind: "procedure" | "choice" | "call" | "scan" | "empty" | "error";
    symbol: string | null;
    rule?: number;
    terminals?: string[];
  }[];
}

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

export interface Tabling {
  method: Method;
  /** For `llk`, from 1 to 4. By default the least that works, or else 2. */
  k?: number;
}

export interface Parsing extends Tabling {
  input: string;
  recovery?: Recovery;
  /** Parse without a recovery that does not suit the parser, instead of refusing. */
  recoveryIfSuited?: boolean;
  /** For `backtrack`: give up each form that is longer than the input, so that every parse ends. */
  cutoff?: boolean;
  /** For `earley`: which tree, from 0 to 2⁵³ − 1. Past the last, the last. */
  treeIndex?: number;
}

interface Cell extends Tabling {
  row: number;
  symbol: string;
}

/** `nodes` tree nodes at most (1,000 by default): those nearest to the node `around`, or to the root. */
interface TreeWindow {
  nodes?: number;
  around?: number;
}

/** For each operation, what it takes besides the grammar, and what it gives. */
export interface Operations extends ExplainingOperations, LanguageOperations, PracticeOperations {
  read: { takes: { marks?: boolean }; gives: ReadResult };
  write: { takes: { format: Format }; gives: WriteResult };
  analyze: { takes: object; gives: AnalyzeResult };
  sets: { takes: Window; gives: SetsResult };
  "sets-k": { takes: { k?: number } & Window; gives: SetsKResult };
  "rule-sets": { takes: Window; gives: RuleSetsResult };
  suffixes: { takes: { rule: number } & Window; gives: SuffixesResult };
  classify: { takes: object; gives: ClassifyResult };
  table: { takes: Tabling & Window & { synch?: boolean }; gives: TableResult };

  cell: { takes: Cell; gives: CellResult };
  /** The edit that gives an empty cell its routine or, without `remedy`, takes it away. */
  "set-routine": {
    takes: Cell & { remedy?: Remedy; terminal?: string; message?: string };
    gives: { fix: Fix };
  };
  tokens: { takes: { input: string } & Window; gives: TokensResult };
  /** The recoveries that do not suit the parser, each with what it needs, in a few words. */
  recoveries: { takes: Tabling; gives: { obstacles: Partial<Record<Recovery, string>> } };
  parse: { takes: Parsing & Window & TreeWindow; gives: ParseResult };
  steps: { takes: Parsing & Window; gives: { total: number; steps: DetailedStep[] } };
  /** For `backtrack`, this and `derivation` give the attempt that holds `step`; by default the last. */
  tree: { takes: Parsing & TreeWindow & { step?: number }; gives: { tree: Tree } };
  /** One tree of the input, for any grammar at all. `accepted` is null if the search ran out of budget. */
  "some-tree": { takes: { input: string } & TreeWindow; gives: { accepted: boolean | null; tree?: Tree } };
  procedures: { takes: Window; gives: ProceduresResult };
  /** `substitute` replaces `nonterminal` in the rules of `into`, or else of all the others. */
  transform: {
    takes: { name: TransformName; format?: Format; nonterminal?: string; into?: string } & Window;
    gives: TransformResult;
  };
  /** With `loops`, tail rules and EBNF repetition become loops. `hasTails` says whether there are any. */
  generate: { takes: { language: Language; loops?: boolean }; gives: { code: string; hasTails: boolean } };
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
