// The replies about one parse: its steps, errors and derivation.
import type { Place, Range } from "./common.ts";
import type { Recovery, Remedy } from "./names.ts";
import type { Relation } from "./precedence.ts";
import type { Action, Tabling } from "./tables.ts";
import type { Tree } from "./trees.ts";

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
   * Why the parser takes this step.
   * - Backtracking: the top of the stack and the lookahead `mismatch`, the form is `too-long` for the input, or
   *   the expansion would repeat itself in a `cycle`.
   * - Recovery: `panic` mode, an `error-rule`, the user's `routine`, or the cheapest local or global `repair`.
   * - Operator precedence rejects with `no-rule` if the handle matches no right side, or if what is left at
   *   the end is not the start symbol.
   */
  cause?: "mismatch" | "too-long" | "cycle" | "panic" | "error-rule" | "routine" | "repair" | "no-rule";
  /** The symbol that `insert` or `replace` puts into the input, or that `push` puts on the stack. */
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
  /** For a reduction, how many symbols on top of the stack it replaces. A `$` that ends the rule is not counted. */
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
  /** The message of the `%recover` routine that handled the error. */
  message?: string;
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
  /** Present if recovery gave up: a message that there were too many errors, with the limit. */
  gaveUp?: string;
  /** Global correction: a nearest sentence. Absent if there is none, or if the search `stopped`. */
  repair?: {
    distance: number;
    tokens: string[];
    /** Each edit is at `position` in the input and `at` in `tokens`. It removes `text`, adds `terminal`, or both. */
    edits: {
      action: "skip" | "insert" | "replace";
      position: number;
      at: number;
      text?: string;
      terminal?: string;
      /** Text for `terminal`, if that is not its name. */
      input?: string;
    }[];
  };
  /** The value that the actions compute for an accepted input, or why they compute none. */
  value?: string;
  valueProblem?: { rule: number; message: string };
  /** If that value is a tree: its first `nodes` nodes, breadth first. `more` marks hidden children. */
  abstractTree?: { id: number; parent: number | null; label: string; more?: true }[];
}

export interface DerivationResult {
  total: number;
  /**
   * In the parser's order: the leftmost derivation, or the rightmost in reverse. Each form is the one before
   * the `rule` of its `step` is applied; the last has no rule, and is where the parser ended.
   */
  forms: (Form & { step: number; rule?: number })[];
  /** With `step` in the request: the index of the form that holds at that step. */
  current?: number;
}

export interface ProceduresResult {
  total: number;
  /**
   * A `procedure` has a `choice` for each rule, taken on its `terminals`, and then an `error`. A choice
   * is followed by its `call` and `scan` lines, or one `empty`. The main program's `symbol` is null.
   */
  lines: {
    kind: "procedure" | "choice" | "call" | "scan" | "empty" | "error";
    symbol: string | null;
    rule?: number;
    terminals?: string[];
  }[];
}
