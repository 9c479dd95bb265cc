// The reply in which the engine describes itself. catalog.generated.ts holds a copy of it.

export interface MethodDescription {
  id: string;
  label: string;
  /** For the picker, where `label` is long. */
  short?: string;
  family: "top-down" | "bottom-up" | "general";
  /** The kind of parsing table that the method uses, if any. */
  table: "ll1" | "llk" | "precedence" | "lr" | null;
  /** Which LR automaton it has, if any. Methods with the same automaton share state numbers. */
  states: "lr0" | "ielr1" | "lr1" | null;
  /** When an LR method reduces: on any terminal, on FOLLOW of the left side, or on the item's own lookaheads. */
  reducesOn: "any" | "follow" | "lookaheads" | null;
  /** Whether `classify` gives a verdict on the class of grammars of this name. */
  isClass: boolean;
  /** Whether requests may have `k`, `cutoff` and `treeIndex`. */
  takesK: boolean;
  takesCutoff: boolean;
  countsTrees: boolean;
}

export interface CatalogResult {
  /** In the order of the page's picker. */
  methods: MethodDescription[];
  /** An `extended` notation has operators that the engine turns into plain rules. */
  notations: { id: string; label: string; extended: boolean; extensions: string[] }[];
  /** What a grammar can be written as. */
  formats: { id: string; label: string; extension: string }[];
  conventions: string[];
  transforms: string[];
  /** The languages of generated parsers. */
  languages: string[];
  recoveries: string[];
  /** What a `%recover` routine can do. */
  remedies: string[];
  /** The kinds of mark, by their number in `ReadResult.marks`. */
  markKinds: string[];
  exercises: string[];
  goals: string[];
  /** The common mistakes that marking recognises. */
  slips: string[];
  errorCodes: string[];
  operations: string[];
  /** The operations of the starter module. */
  starterOperations: string[];
  limits: Record<string, number>;
}
