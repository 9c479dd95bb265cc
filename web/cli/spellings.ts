// The ways in which people spell an option's value: `lalr1` is also `LALR`, `LALR(1)` and `lalr-1`.
import { FORMATS, METHODS, RECOVERIES } from "../core/catalog.ts";
import { TRANSFORMS } from "../core/wording/transforms.ts";
import { EXPORT_FORMATS } from "../export/subjects.ts";

/** The tables that give ids the labels which the page shows. */
const LABELLED: Record<string, { label: string; extension?: string }>[] = [
  METHODS,
  RECOVERIES,
  TRANSFORMS,
  FORMATS,
  EXPORT_FORMATS,
];

/** The names in common use that are neither an id, nor its label, nor its files' extension. */
const OTHER_NAMES: Record<string, string[]> = {
  ll1: ["ll", "predictive"],
  slr1: ["slr"],
  lalr1: ["lalr"],
  lr1: ["lr", "clr", "clr1", "canonical", "canonical lr", "canonical lr1"],
  precedence: ["operator precedence"],
  panic: ["panic mode"],
  yacc: ["bison", "y"],
  antlr: ["antlr4", "g4"],
  jflap: ["jff"],
  python: ["py", "python3"],
  javascript: ["js"],
  cpp: ["c++", "cxx"],
  dot: ["graphviz", "gv"],
  chomsky: ["cnf"],
};

const plain = (text: string) => text.toLowerCase().replace(/[()\s_-]/g, "");

function namesOf(id: string): string[] {
  const entries = LABELLED.flatMap((table) => table[id] ?? []);
  return [
    ...entries.flatMap(({ label, extension = label }) => [label, extension]),
    ...(OTHER_NAMES[id] ?? []),
  ];
}

/** The first of `ids` that `text` spells. Case, brackets, spaces, hyphens and underscores do not count. */
export function idSpelt<Id extends string>(text: string, ids: readonly Id[]): Id | undefined {
  const wanted = plain(text);
  return ids.find((id) => plain(id) === wanted) ?? ids.find((id) => namesOf(id).map(plain).includes(wanted));
}
