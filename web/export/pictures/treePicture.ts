// Draws a tree: Reingold and Tilford's tidy layout, with every name and note in full.
import { type HierarchyNode, stratify, tree } from "d3-hierarchy";
import { width } from "../characters.ts";
import { box, CHARACTER, COLOURS, MARGIN, NODE_FILLS, type Picture, rounded, runOf } from "./picture.ts";
import type { Outline, OutlineNode } from "./tree.ts";

const SIZE = { name: 15, note: 12 };
const NODE_HEIGHT = 26;
const NOTE_LINE = 15;
const BRANCH_HEIGHT = 26;
const SPACING = 14;

const boxWidth = ({ word }: OutlineNode) => Math.max(32, width(word.text) * SIZE.name * CHARACTER + 16);

const room = (node: OutlineNode) =>
  Math.max(boxWidth(node), ...node.notes.map((note) => width(note) * SIZE.note * CHARACTER));

/** The x of each node. The roots hang from one more, which comes last and is not drawn. */
function places(nodes: OutlineNode[]): number[] {
  const top = nodes.length;
  const root = stratify<number>()
    .id(String)
    .parentId((at) => (at === top ? null : String(nodes[at]?.parent ?? top)))([...nodes.keys(), top]);
  const rooms = nodes.map(room);
  const gap = (a: HierarchyNode<number>, b: HierarchyNode<number>) =>
    ((rooms[a.data] ?? 0) + (rooms[b.data] ?? 0)) / 2 + SPACING * (a.parent === b.parent ? 1 : 2);
  const xs = nodes.map(() => 0);
  for (const { data, x } of tree<number>().nodeSize([1, 1]).separation(gap)(root)) xs[data] = rounded(x);
  return xs;
}

/** The y of each level. One is taller where notes stand between its nodes and their branches. */
function levels(nodes: OutlineNode[]): number[] {
  const notes: number[] = [];
  for (const node of nodes) notes[node.depth] = Math.max(notes[node.depth] ?? 0, node.notes.length);
  const ys = [0];
  for (const lines of notes) ys.push((ys.at(-1) ?? 0) + NODE_HEIGHT + lines * NOTE_LINE + BRANCH_HEIGHT);
  return ys;
}

export function treePicture({ title, nodes }: Outline): Picture {
  const [xs, ys] = [places(nodes), levels(nodes)];
  const half = NODE_HEIGHT / 2;
  const shapes: Picture["shapes"] = [];
  let [left, right] = [Infinity, -Infinity];
  for (const [at, node] of nodes.entries()) {
    const { word, notes, doubtful, depth, parent } = node;
    const [x, y] = [xs[at] ?? 0, ys[depth] ?? 0];
    left = Math.min(left, x - room(node) / 2);
    right = Math.max(right, x + room(node) / 2);
    if (parent !== undefined) {
      const from = (ys[depth - 1] ?? 0) + half + (nodes[parent]?.notes.length ?? 0) * NOTE_LINE;
      // It slants only below the notes of its parent's neighbours.
      const path = `M${xs[parent]} ${from}V${y - half - BRANCH_HEIGHT}L${x} ${y - half}`;
      shapes.push({ path, stroke: COLOURS.line, thickness: 1.2 });
    }
    if (word.kind) {
      const path = box(x, y, boxWidth(node), NODE_HEIGHT, word.kind === "terminal" ? 5 : half);
      shapes.push(
        doubtful ? { path, stroke: COLOURS.line, dashed: true } : { path, fill: NODE_FILLS[word.kind] },
      );
    }
    shapes.push({ runs: [runOf(word)], x, y, size: SIZE.name, centred: true });
    for (const [line, text] of notes.entries()) {
      const middle = y + half + (line + 0.55) * NOTE_LINE;
      shapes.push({ runs: [runOf({ text })], x, y: middle, size: SIZE.note, centred: true });
    }
  }
  return {
    title,
    left: Math.floor(left - MARGIN),
    top: -half - MARGIN,
    width: Math.ceil(right - left + 2 * MARGIN),
    height: (ys.at(-1) ?? 0) - BRANCH_HEIGHT + 2 * MARGIN,
    shapes,
  };
}
