// Places the nodes of a graph-structured stack: the bottom at the left, and each stack in a row as far as it can be.
import type { StackNode, StackView } from "../../../../engine/types.ts";

export const NODE_HEIGHT = 28;
const ROW = 44;
const GAP = 30;
const MARGIN = 14;
const LETTER = 8.4;
const LONGEST_NAME = 18;

export interface PlacedNode extends StackNode {
  name: string;
  x: number;
  y: number;
  width: number;
}

/** The length of the longest way down from each node. An edge that closes a cycle does not count. */
function heightsOf({ nodes, edges }: StackView): Map<number, number> {
  const heights = new Map<number, number>();
  const heightOf = (id: number): number => {
    if (!heights.has(id)) {
      heights.set(id, -1);
      const below = edges.filter(({ above }) => above === id).map(({ below }) => heightOf(below));
      heights.set(id, Math.max(-1, ...below) + 1);
    }
    return heights.get(id) ?? 0;
  };
  for (const { id } of nodes) heightOf(id);
  return heights;
}

export function layOutStacks(view: StackView): {
  nodes: Map<number, PlacedNode>;
  width: number;
  height: number;
} {
  const heights = heightsOf(view);
  const placed = new Map<number, PlacedNode>();
  let [x, height] = [MARGIN, 0];
  for (let column = 0; placed.size < view.nodes.length; column++) {
    const taken = new Set<number>();
    let widest = 0;
    // The newest node is the likeliest to be alive, so it stays in the row of its stack.
    for (const node of view.nodes
      .filter(({ id }) => heights.get(id) === column)
      .sort((a, b) => b.id - a.id)) {
      const edge = view.edges.find(
        ({ above, below }) => above === node.id && heights.get(below) === column - 1,
      );
      let y = (edge && placed.get(edge.below)?.y) ?? MARGIN + ROW / 4;
      while (taken.has(y)) y += ROW;
      taken.add(y);
      const letters = [...(node.symbol ?? "")];
      const name =
        letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : letters.join("");
      const width =
        LETTER * (Math.min(letters.length, LONGEST_NAME) + String(node.state).length + (name ? 3 : 2.4));
      placed.set(node.id, { ...node, name, x, y, width });
      widest = Math.max(widest, width);
      height = Math.max(height, y + NODE_HEIGHT + MARGIN);
    }
    x += widest + GAP;
  }
  return { nodes: placed, width: x - GAP + MARGIN, height };
}

/** A curve from the left of the upper node to the right of the lower. One that skips a column bends round it. */
export function edgePath(above: PlacedNode, below: PlacedNode): string {
  const [x1, y1] = [above.x, above.y + NODE_HEIGHT / 2];
  const [x2, y2] = [below.x + below.width, below.y + NODE_HEIGHT / 2];
  if (x1 <= x2) return `M${x1} ${y1}C${x1 - GAP} ${y1 - ROW} ${x2 + GAP} ${y2 - ROW} ${x2} ${y2}`;
  const bend = y1 === y2 && x1 - x2 > 2.5 * GAP ? ROW * 0.68 : 0;
  const reach = bend ? GAP / 3 : Math.min((x1 - x2) / 2, 2 * GAP);
  return `M${x1} ${y1}C${x1 - reach} ${y1 - bend} ${x2 + reach} ${y2 - bend} ${x2} ${y2}`;
}
