// An automaton, or a part of one, in Graphviz's DOT language.
import type { NeighbourhoodResult } from "../../engine/types.ts";
import { type Heading, type Label, lineText, shortName } from "./labels.ts";

/** In points. A character of a monospaced font is 0.6 of its size wide. */
export const METRICS = { font: 13, character: 7.8, line: 18, padding: 8 };
export const POINTS_PER_INCH = 72;

/** Graphviz reads no more than 16 KB of a string at a time, and joins lines that end in a backslash. */
const STRETCH = /.{1,2000}/gsu;

/** Within quotes, Graphviz gives a meaning to backslashes and to HTML entities. */
export const escaped = (text: string): string =>
  (text.match(STRETCH) ?? [])
    .map((part) => part.replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;"))
    .join("\\\n");

/** East Asian characters and emoji are counted as two. */
const columns = (text: string): number => text.replace(/[\u2e80-\ud7ff\uf900-\uff60]/g, "xx").length;

const inches = (points: number): string => (points / POINTS_PER_INCH).toFixed(3);

function node({ state, conflicts, accepts }: Heading, { title, kernel, closure, rest }: Label): string {
  const lines = [title, ...kernel.map(lineText), ...closure.map(lineText), ...(rest ? [rest] : [])];
  const attributes = [
    `label="${lines.map((line) => `${escaped(line)}\\l`).join("")}"`,
    `width=${inches(lines.reduce((most, line) => Math.max(most, columns(line)), 0) * METRICS.character + 2 * METRICS.padding)}`,
    `height=${inches(lines.length * METRICS.line + METRICS.padding)}`,
    conflicts.length > 0 && "color=red, penwidth=2",
    accepts && 'style="rounded,bold"',
  ];
  return `  ${state} [${attributes.filter(Boolean).join(", ")}];`;
}

/** A node is named by its state's number, and an edge has its index in `moves` as its id. */
export function automatonDot<State extends Heading>(
  { states, moves }: { states: State[]; moves: NeighbourhoodResult["moves"] },
  labelOf: (state: State) => Label,
  nameOf = shortName,
): string {
  const font = `fontname=Courier, fontsize=${METRICS.font}`;
  // Only the first move into a state decides its column, so that columns go by distance, as in a textbook.
  const firstMove = new Map(moves.toReversed().map((move) => [move.target, move]));
  return [
    "digraph automaton {",
    "  graph [rankdir=LR, nodesep=0.2, ranksep=0.7];",
    `  node [shape=box, style=rounded, fixedsize=true, ${font}];`,
    `  edge [arrowsize=0.8, ${font}];`,
    ...states.map((state) => node(state, labelOf(state))),
    ...moves.map(
      ({ source, symbol, target }, id) =>
        `  ${source} -> ${target} [id=${id}, constraint=${firstMove.get(target)?.source === source}, label="${escaped(nameOf(symbol))}"];`,
    ),
    "}\n",
  ].join("\n");
}
