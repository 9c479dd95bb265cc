// The views, parsing methods, notations and formats on offer, in the order in which they are shown.
// All but the views come from the engine's catalog. The command line reads these tables too.
import * as catalog from "../engine/catalog.generated.ts";
import type {
  Conventions,
  GrammarClass,
  Language,
  LrMethod,
  Method,
  MethodDescription,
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

const idsOf = <Id>(rows: readonly { id: Id }[]): Id[] => rows.map(({ id }) => id);

const byId = <Row extends { id: string }>(rows: readonly Row[]) =>
  Object.fromEntries(rows.map((row) => [row.id, row])) as Record<Row["id"], Row>;

export type Family = MethodDescription["family"];

export const FAMILIES: Record<Family, { label: string }> = {
  "top-down": { label: "Top-down" },
  "bottom-up": { label: "Bottom-up" },
  general: { label: "General" },
};

export const METHODS: Record<Method, MethodDescription> = byId(catalog.methods);

export const METHOD_IDS = idsOf(catalog.methods);

export const isTopDown = (method: Method): boolean => METHODS[method].family === "top-down";

export const isLr = (method: Method): method is LrMethod => METHODS[method].table === "lr";

/** Whether the method's steps are shifts and reductions. GLR's are, although it is a general method. */
export const isBottomUp = (method: Method): boolean => METHODS[method].family === "bottom-up" || isLr(method);

export const hasTable = (method: Method): boolean => METHODS[method].table !== null;

/** True for LL(1), and for recursive descent, which is the LL(1) table written as code. */
export const hasLl1Table = (method: Method): boolean => METHODS[method].table === "ll1";

/** Whether the table holds precedence relations between terminals, as the operator-precedence parser's does. */
export const hasRelationTable = (method: Method): boolean => METHODS[method].table === "precedence";

export const splitsStates = (method: Method): boolean => METHODS[method].states === "ielr1";

export const takesK = (method: Method): boolean => METHODS[method].takesK;

/** A top-down parser without a table finds its rules by trying each in turn. */
export const backtracks = (method: Method): boolean => isTopDown(method) && !hasTable(method);

/** Whether the method accepts every sentence of every grammar. */
export const isGeneral = (method: Method): boolean =>
  METHODS[method].family === "general" && !hasTable(method);

/** Whether the method takes every action of an LR table's cell, on a graph of stacks. */
export const hasStackGraph = (method: Method): boolean => isLr(method) && METHODS[method].countsTrees;

export const isClass = (method: Method): method is GrammarClass => METHODS[method].isClass;

export const DEFAULT_METHOD: Method = "lalr1";

/** The classes of grammars that get a verdict from a table of their own. Operator precedence is listed last. */
export const CLASS_IDS: GrammarClass[] = METHOD_IDS.filter(isClass).sort(
  (one, other) => Number(hasRelationTable(one)) - Number(hasRelationTable(other)),
);

/** The methods that have an automaton. */
export const LR_METHOD_IDS: LrMethod[] = METHOD_IDS.filter(isLr);

/** The LR methods whose items and tables are worked out on paper. */
export const LR_CLASS_IDS: LrMethod[] = LR_METHOD_IDS.filter(isClass);

/** The methods whose table-driven parsers can be generated. */
export const GENERATED_LR_IDS: Method[] = LR_METHOD_IDS.filter((method) => !hasStackGraph(method));

/** The methods that a view can show. */
export const methodsOf = (view: View): Method[] =>
  view === "automaton" ? LR_METHOD_IDS : view === "table" ? METHOD_IDS.filter(hasTable) : METHOD_IDS;

/** A method without an automaton counts as the default method, so that visiting it keeps the chosen state. */
const automatonOf = (method: Method) => METHODS[method].states ?? METHODS[DEFAULT_METHOD].states;

/** Whether a state's number means the same under both methods. */
export const shareStateNumbers = (one: Method, other: Method): boolean =>
  automatonOf(one) === automatonOf(other);

/** The values of k that LL(k) takes. */
export const LOOKAHEADS = Array.from({ length: catalog.limits.lookahead }, (_, index) => index + 1);

export const RECOVERIES: Record<Recovery, { label: string }> = {
  none: { label: "None" },
  panic: { label: "Panic" },
  phrase: { label: "Phrase level" },
  global: { label: "Global" },
};

export const DEFAULT_TRANSFORM: TransformName = "make-ll1";

export const TRANSFORM_IDS: TransformName[] = [
  DEFAULT_TRANSFORM,
  ...catalog.transforms.filter((id) => id !== DEFAULT_TRANSFORM),
];

export const LANGUAGE_IDS: Language[] = [...catalog.languages];

export const DEFAULT_LANGUAGE: Language = "python";

/** An `extended` notation has operators that the engine turns into plain rules. */
export const NOTATIONS = byId(catalog.notations);

export const CONVENTIONS: Record<Conventions, { label: string; about: string }> = {
  dragon: { label: "Dragon", about: "States and rules are numbered as in the Dragon Book" },
  bison: { label: "Bison", about: "States and rules have the numbers of Bison's y.output" },
};

export const CONVENTION_IDS: Conventions[] = [...catalog.conventions];

export const FORMATS = byId(catalog.formats);

export const NOTATION_IDS = idsOf(catalog.notations);
export const FORMAT_IDS = idsOf(catalog.formats);
export const VIEW_IDS = Object.keys(VIEWS) as View[];
export const RECOVERY_IDS: Recovery[] = [...catalog.recoveries];

export function tableName(method: Method, k?: number): string {
  if (hasLl1Table(method)) return "LL(1) table";
  return takesK(method) ? `LL(${k ?? "k"}) table` : `${METHODS[method].label} table`;
}
