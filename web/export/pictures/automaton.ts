// A whole LR automaton, with every item and lookahead: as DOT, and drawn where Graphviz places it.
import { METHODS } from "../../core/catalog.ts";
import { automatonDot, METRICS } from "../../core/graphs/dot.ts";
import { stateTitle } from "../../core/graphs/labels.ts";
import type { Layout } from "../../core/graphs/layout.ts";
import { inSet } from "../../core/text.ts";
import type { LrMethod, State, StateItem } from "../../engine/types.ts";
import { safe, width } from "../characters.ts";
import { budget, keepWithin, type Limit, most } from "../limits.ts";
import { paged, type Source } from "../source.ts";
import { type Phrase, phraseText, prose, vocabulary, wrapped } from "../words.ts";
import { box, COLOURS, MARGIN, type Picture, rounded, runOf } from "./picture.ts";

/** A longer item goes on over several lines. */
const LINE = 56;
const INDENT = { text: "\u00a0" };

type Node = Pick<State, "state" | "conflicts" | "accepts"> & { kernel: Phrase[]; closure: Phrase[] };

export interface Automaton {
  title: string;
  states: Node[];
  moves: { source: number; symbol: string; target: number }[];
}

export async function automatonOf({ read, ask }: Source, method: LrMethod, limit: Limit): Promise<Automaton> {
  const { total } = await ask("states", { method, count: 1, items: 0 });
  keepWithin(limit, total);
  const words = vocabulary(read);
  const spend = budget("itemWords");
  const lines = (items: StateItem[]) =>
    items.flatMap((item) => {
      const lookaheads = item.lookaheads?.length
        ? [...prose(","), ...item.lookaheads.map((name) => ({ ...words.symbol(name), text: inSet(name) }))]
        : [];
      const phrase = [...words.item(item), ...lookaheads];
      spend(phrase.length);
      return wrapped(phrase, LINE).map((line, at) => (at > 0 ? [INDENT, ...line] : line));
    });
  const automaton: Automaton = { title: `${METHODS[method].label} automaton`, states: [], moves: [] };
  const items = most("itemWords");
  const states = paged(total, async (range) => (await ask("states", { method, items, ...range })).states);
  for await (const { state, conflicts, accepts, kernel, closure, moves } of states) {
    automaton.states.push({ state, conflicts, accepts, kernel: lines(kernel), closure: lines(closure) });
    for (const move of moves) automaton.moves.push({ source: state, ...move });
  }
  return automaton;
}

export function wholeAutomatonDot(automaton: Automaton): string {
  const plain = (lines: Phrase[]) => lines.map((line) => [{ text: phraseText(line) }]);
  return automatonDot(
    automaton,
    (node) => ({ title: stateTitle(node), kernel: plain(node.kernel), closure: plain(node.closure) }),
    safe,
  );
}

/** A path from the layout ends with a straight line to the arrow's tip. */
function arrowhead(path: string): string {
  const [fromX = 0, fromY = 0, x = 0, y = 0] = path
    .split(/[ ,LC]/)
    .slice(-4)
    .map(Number);
  const [sideX, sideY] = [(y - fromY) * 0.42, (fromX - x) * 0.42];
  const corner = (side: number) => `${rounded(fromX + side * sideX)} ${rounded(fromY + side * sideY)}`;
  return `M${rounded(x)} ${rounded(y)}L${corner(1)}L${corner(-1)}z`;
}

function stateShapes(node: Node, { x, y, width, height }: Layout["boxes"][number]): Picture["shapes"] {
  const { kernel, closure, conflicts } = node;
  const { font: size, line, padding } = METRICS;
  const left = x - width / 2 + padding;
  const middle = (row: number) => y - height / 2 + padding / 2 + (row + 0.5) * line;
  const bad = conflicts.length > 0;
  const shade = box(x, middle(kernel.length + (closure.length + 1) / 2), width - 6, closure.length * line, 4);
  return [
    {
      path: box(x, y, width, height, 7),
      fill: COLOURS.paper,
      stroke: bad ? COLOURS.bad : COLOURS.line,
      thickness: bad ? 2.5 : 1.2,
    },
    ...(closure.length > 0 ? [{ path: shade, fill: COLOURS.well }] : []),
    {
      runs: [{ text: stateTitle(node), colour: bad ? COLOURS.bad : COLOURS.text, bold: true }],
      x: left,
      y: middle(0),
      size,
    },
    ...[...kernel, ...closure].map((words, row) => ({
      runs: words.map((word, at) => runOf({ ...word, text: at > 0 ? ` ${word.text}` : word.text })),
      x: left,
      y: middle(row + 1),
      size,
    })),
  ];
}

export async function automatonPicture(source: Source, automaton: Automaton): Promise<Picture> {
  const { title, states, moves } = automaton;
  keepWithin("drawnMoves", moves.length);
  const { left, right, bottom, boxes, arrows } = await source.layOut(wholeAutomatonDot(automaton));
  const { symbol } = vocabulary(source.read);
  const lines = arrows.flatMap(({ path }) => [
    { path, stroke: COLOURS.line, thickness: 1.2 },
    { path: arrowhead(path), fill: COLOURS.line },
  ]);
  // A box in the background's colour keeps the symbol readable where other edges pass under it.
  const labels = arrows.flatMap(({ move, label }) => {
    const word = symbol(moves[move]?.symbol ?? "");
    return [
      {
        path: box(label.x, label.y, width(word.text) * METRICS.character, METRICS.font - 2, 2),
        fill: COLOURS.paper,
      },
      { runs: [runOf(word)], ...label, size: METRICS.font, centred: true },
    ];
  });
  const nodes = boxes.flatMap((place) => {
    const node = states[place.node.id];
    return node ? stateShapes(node, place) : [];
  });
  return {
    title,
    left: Math.floor(left - MARGIN),
    top: -MARGIN,
    width: Math.ceil(right - left + 2 * MARGIN),
    height: Math.ceil(bottom + 2 * MARGIN),
    shapes: [...lines, ...labels, ...nodes],
  };
}
