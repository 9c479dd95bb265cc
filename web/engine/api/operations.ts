// Every operation of the engine, with what it takes and what it gives.

import type { MergedResult, NeighbourhoodResult, State } from "./automata.ts";
import type { BisonOperations } from "./bison.ts";
import type { CatalogResult } from "./catalog.ts";
import type { EngineError, Fix, Window } from "./common.ts";
import type {
  AmbiguityResult,
  ConflictResult,
  Effort,
  ExplainedConflict,
  GroupsResult,
  PreferResult,
  SettledResult,
} from "./conflicts.ts";
import type { DiagramsResult } from "./diagrams.ts";
import type { LanguageOperations } from "./languages.ts";
import type {
  Conventions,
  Format,
  Language,
  LrMethod,
  Method,
  Notation,
  Recovery,
  Remedy,
  TransformName,
} from "./names.ts";
import type { DerivationResult, DetailedStep, ParseResult, Parsing, ProceduresResult } from "./parsing.ts";
import type { PracticeOperations } from "./practice.ts";
import type { OperatorsResult } from "./precedence.ts";
import type { ReadResult, TokensResult, WriteResult } from "./reading.ts";
import type { Question, WhyResult } from "./reasons.ts";
import type {
  AnalyzeResult,
  RoundsResult,
  RuleSetsResult,
  SetsKResult,
  SetsResult,
  SuffixesResult,
} from "./sets.ts";
import type { Action, Cell, CellResult, ClassifyResult, TableResult, Tabling } from "./tables.ts";
import type { TransformResult } from "./transforms.ts";
import type { Tree, TreeWindow } from "./trees.ts";

export interface ExplainingOperations {
  why: { takes: Question; gives: WhyResult };
  /** Each round uses only the sets of the round before. `round` is by default the last. */
  rounds: { takes: { set: "nullable" | "first" | "follow"; round?: number } & Window; gives: RoundsResult };
  /**
   * All states, or those that are entered on `symbol`, have `rule` in their kernel or reduce it, or are
   * `conflicting`. `items` is the most closure items to give for each: 200 by default.
   */
  states: {
    takes: {
      method: LrMethod;
      symbol?: string;
      rule?: number;
      conflicting?: boolean;
      items?: number;
    } & Window;
    /** `total` counts the states that pass the filter, and `withConflicts` those of the whole automaton. */
    gives: { total: number; withConflicts: number; states: State[] };
  };
  /** The `size` states (30 by default, 200 at most) nearest to the state `around`, or to state 0. */
  neighbourhood: {
    takes: { method: LrMethod; around?: number; size?: number; items?: number };
    gives: NeighbourhoodResult;
  };
  /** The LR(1) states that one LALR(1) state stands for. */
  merged: { takes: { state: number } & Window; gives: MergedResult };
  /** By row, then by column. With `examples: false` there is no search, and so no example. */
  conflicts: {
    takes: Tabling & Window & Effort & { examples?: boolean; group?: number };
    gives: { total: number; conflicts: ExplainedConflict[] };
  };
  conflict: { takes: Cell & Effort; gives: ConflictResult };
  "conflict-groups": { takes: Tabling & Window; gives: GroupsResult };
  /** Fails with `not-applicable` and the reason if no declaration can make the cell take `action`. */
  prefer: { takes: Cell & { action: Action }; gives: PreferResult };
  settled: { takes: Tabling & Window; gives: SettledResult };
  /** A search for ambiguity that is short enough to run after every keystroke. */
  ambiguity: { takes: object; gives: AmbiguityResult };
  operators: { takes: Window; gives: OperatorsResult };
}

/** For each operation, what it takes besides the grammar, and what it gives. */
export interface Operations
  extends BisonOperations,
    ExplainingOperations,
    LanguageOperations,
    PracticeOperations {
  /** It does not read `grammar`. */
  catalog: { takes: object; gives: CatalogResult };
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
  /** The recoveries that do not suit the parser, each with a short phrase that says what it requires. */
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
  /**
   * With an LR `method`, a table-driven parser, and the number of `conflicts` that it settles by default. Otherwise
   * recursive descent, in which `loops` turns tail rules and EBNF repetition into loops. `hasTails` says whether
   * there are any.
   */
  generate: {
    takes: { language: Language; method?: Method; loops?: boolean };
    gives: { code: string; hasTails: boolean; conflicts?: number };
  };
  diagrams: { takes: Window; gives: DiagramsResult };
  derivation: { takes: Parsing & Window & { step?: number }; gives: DerivationResult };
}

export type Op = keyof Operations;

export type Request<O extends Op = Op> = {
  op: O;
  grammar: string;
  notation?: Notation;
  /** That of the grammar's file, without the dot. It counts as evidence of the notation. */
  extension?: string;
  conventions?: Conventions;
  /** The text of a flex file, which splits the input in place of the grammar's own patterns. */
  lexer?: string;
} & Operations[O]["takes"];

export type Reply<O extends Op = Op> =
  ({ ok: true } & Operations[O]["gives"]) | { ok: false; error: EngineError };

export interface Engine {
  call(request: { op: "catalog" }): Reply<"catalog">;
  call<O extends Op>(request: Request<O>): Reply<O>;
  /** The same, on JSON text. */
  callText(request: string): string;
}
