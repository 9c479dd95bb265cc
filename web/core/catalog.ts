// The views, parsing methods, notations and formats on offer, in the order in which they are shown.
// The command line reads these tables too.
import type {
  Format,
  GrammarClass,
  Language,
  LrMethod,
  Method,
  Notation,
  Recovery,
  TransformName,
} from "../engine/types.ts";

export const VIEWS = {
  overview: { label: "Overview", usesMethod: false },
  sets: { label: "Sets", usesMethod: false },
  table: { label: "Table", usesMethod: true },
  automaton: { label: "Automaton", usesMethod: true },
  parse: { label: "Parse", usesMethod: true },
  transform: { label: "Transform", usesMethod: false },
  code: { label: "Code", usesMethod: false },
  practice: { label: "Practice", usesMethod: false },
} as const;

export type View = keyof typeof VIEWS;

export type Family = "top-down" | "bottom-up" | "general";

/** `short` stands in the picker, where the `label` is long. */
export const METHODS: Record<Method, { label: string; short?: string; family: Family }> = {
  ll1: { label: "LL(1)", family: "top-down" },
  llk: { label: "LL(k)", family: "top-down" },
  descent: { label: "Recursive descent", short: "Descent", family: "top-down" },
  backtrack: { label: "Backtracking", short: "Backtrack", family: "top-down" },
  precedence: { label: "Precedence", family: "bottom-up" },
  lr0: { label: "LR(0)", family: "bottom-up" },
  slr1: { label: "SLR(1)", family: "bottom-up" },
  lalr1: { label: "LALR(1)", family: "bottom-up" },
  lr1: { label: "LR(1)", family: "bottom-up" },
  earley: { label: "Earley", family: "general" },
};

export const DEFAULT_METHOD: Method = "lalr1";

/** The classes of grammars that get a verdict from a table of their own. */
export const CLASS_IDS: GrammarClass[] = ["ll1", "lr0", "slr1", "lalr1", "lr1", "precedence"];

/** The methods that have an automaton. */
export const LR_METHOD_IDS: LrMethod[] = ["lr0", "slr1", "lalr1", "lr1"];

/** The values of k that LL(k) takes. */
export const LOOKAHEADS = [1, 2, 3, 4];

export const RECOVERIES: Record<Recovery, { label: string }> = {
  none: { label: "None" },
  panic: { label: "Panic" },
  phrase: { label: "Phrase level" },
  global: { label: "Global" },
};

export const TRANSFORM_IDS: TransformName[] = [
  "make-ll1",
  "remove-left-recursion",
  "left-factor",
  "right-factor",
  "substitute",
  "remove-useless",
  "remove-epsilon",
  "remove-units",
  "proper",
  "chomsky",
  "operator-form",
  "layer-precedence",
];

export const DEFAULT_TRANSFORM: TransformName = "make-ll1";

export const LANGUAGE_IDS: Language[] = ["python", "javascript", "cpp"];

export const DEFAULT_LANGUAGE: Language = "python";

/** An `extended` notation has operators that the engine turns into plain rules. */
export const NOTATIONS: Record<Notation, { label: string; extended: boolean }> = {
  textbook: { label: "Textbook", extended: false },
  ebnf: { label: "EBNF", extended: true },
  yacc: { label: "yacc", extended: false },
  antlr: { label: "ANTLR", extended: true },
  jflap: { label: "JFLAP", extended: false },
};

export const FORMATS: Record<Format, { label: string; extension: string }> = {
  textbook: { label: "Textbook", extension: "txt" },
  bnf: { label: "BNF", extension: "bnf" },
  yacc: { label: "yacc", extension: "y" },
  latex: { label: "LaTeX", extension: "tex" },
};

export const NOTATION_IDS = Object.keys(NOTATIONS) as Notation[];
export const FORMAT_IDS = Object.keys(FORMATS) as Format[];
export const VIEW_IDS = Object.keys(VIEWS) as View[];
export const METHOD_IDS = Object.keys(METHODS) as Method[];
export const RECOVERY_IDS = Object.keys(RECOVERIES) as Recovery[];

export const isTopDown = (method: Method): boolean => METHODS[method].family === "top-down";

export const isLr = (method: Method): method is LrMethod => LR_METHOD_IDS.some((id) => id === method);

export const hasTable = (method: Method): boolean => method !== "backtrack" && method !== "earley";

/** Recursive descent is the LL(1) table written as code. */
export const hasLl1Table = (method: Method): boolean => method === "ll1" || method === "descent";

export function tableName(method: Method, k?: number): string {
  if (hasLl1Table(method)) return "LL(1) table";
  return method === "llk" ? `LL(${k ?? "k"}) table` : `${METHODS[method].label} table`;
}
