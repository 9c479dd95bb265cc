// Places the nodes of a parse tree. The finished tree is laid out, so no node moves as it grows.
import { type HierarchyNode, hierarchy, tree } from "d3-hierarchy";
import type { Family } from "../../../core/catalog.ts";
import type { TreeNode } from "../../../engine/types.ts";

export interface Placed {
  node: TreeNode;
  parent?: Placed;
  label: string;
  x: number;
  y: number;
  width: number;
  /** 1 for a root. */
  level: number;
  /** Whether it has child nodes among those given, folded away or not. */
  branches: boolean;
  /** Whether its rule is empty, so that ε is drawn under it. */
  empty: boolean;
}

export interface TreeLayout {
  /** In preorder. */
  placed: Placed[];
  left: number;
  right: number;
  bottom: number;
}

export const LEVEL = 48;
export const NODE_HEIGHT = 26;

/** In pixels, for the 15px and 12px monospaced fonts of tree.css. */
const CHARACTER = 9;
const SMALL_CHARACTER = 7.2;
const LONGEST_LABEL = 24;
const SPACING = 14;

function shorten(text: string, most = LONGEST_LABEL): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** The text under a leaf, unless it would only repeat the terminal's name. */
export const lexemeOf = ({ text, symbol, fate }: TreeNode): string | undefined =>
  text === undefined || text === symbol ? undefined : `${fate === "replaced" ? "was " : ""}${shorten(text)}`;

const LONGEST_VALUE = 12;

/** What follows a nonterminal's name once its value is known. */
export const valueText = ({ value }: TreeNode): string =>
  value === undefined ? "" : ` = ${shorten(value, LONGEST_VALUE)}`;

/** How much wider its value makes a node. */
export const valueWidth = (node: TreeNode): number => valueText(node).length * SMALL_CHARACTER;

/** Each line of text under a node is this high. */
export const NOTE_LINE = 13;
const FATE_WIDTH = 56;

const hasFate = ({ fate, discarded }: TreeNode) => fate !== undefined || discarded !== undefined;

const widthOf = ({ symbol }: TreeNode) => Math.max(32, shorten(symbol).length * CHARACTER + 16);

/** Besides the nodes, room is kept for each ε, and a forest hangs from a root that is not drawn. */
type Entry = TreeNode | "empty" | "top";

const room = (entry: Entry) =>
  typeof entry === "string"
    ? 32
    : Math.max(
        widthOf(entry) + valueWidth(entry),
        hasFate(entry) ? FATE_WIDTH : 0,
        (lexemeOf(entry)?.length ?? 0) * SMALL_CHARACTER,
      );

/** Reingold and Tilford's tidy tree: a level for each depth. */
function hangFromRoot(root: HierarchyNode<Entry>): void {
  const gap = (a: HierarchyNode<Entry>, b: HierarchyNode<Entry>) =>
    (room(a.data) + room(b.data)) / 2 + SPACING * (a.parent === b.parent ? 1 : 2);
  tree<Entry>().nodeSize([1, LEVEL]).separation(gap)(root);
  root.each((each) => {
    each.y = (each.depth - 1) * LEVEL;
  });
}

/** The leaves in a row, in the order of the input, and each subtree over a stretch of its own. */
function standOnLeaves(root: HierarchyNode<Entry>): void {
  const spans = new Map<HierarchyNode<Entry>, number>();
  const spanOf = (each: HierarchyNode<Entry>) => spans.get(each) ?? 0;
  const childSpan = ({ children = [] }: HierarchyNode<Entry>) =>
    children.reduce((sum, child) => sum + spanOf(child), 0);
  root.eachAfter((each) => spans.set(each, Math.max(room(each.data) + SPACING / 2, childSpan(each))));
  root.x = 0;
  root.eachBefore((each) => {
    each.y = (root.height - 1 - each.height) * LEVEL;
    let left = (each.x ?? 0) - childSpan(each) / 2;
    for (const child of each.children ?? []) {
      child.x = left + spanOf(child) / 2;
      left += spanOf(child);
    }
  });
}

/** In a taller tree, a row of leaves would be too far from the nodes over it. */
const TALLEST_ON_LEAVES = 12;

export function layOutTree(nodes: TreeNode[], folded: ReadonlySet<number>, family: Family): TreeLayout {
  const children = new Map<number, TreeNode[]>(nodes.map((node) => [node.id, []]));
  const roots: TreeNode[] = [];
  for (const node of nodes) (children.get(node.parent ?? -1) ?? roots).push(node);
  const isEmpty = (node: TreeNode) => node.rule !== undefined && !node.more && !children.get(node.id)?.length;

  const root = hierarchy<Entry>("top", (entry) => {
    if (typeof entry === "string") return entry === "top" ? roots : undefined;
    if (isEmpty(entry)) return ["empty"];
    return folded.has(entry.id) ? undefined : children.get(entry.id);
  });
  if (family === "bottom-up" && root.height <= TALLEST_ON_LEAVES) standOnLeaves(root);
  else hangFromRoot(root);

  const byId = new Map<number, Placed>();
  const bounds = { left: 0, right: 0, bottom: 0 };
  root.eachBefore(({ data: node, x = 0, y = 0, depth }) => {
    bounds.left = Math.min(bounds.left, x - room(node) / 2);
    bounds.right = Math.max(bounds.right, x + room(node) / 2);
    const notes = typeof node === "string" ? 0 : Number(hasFate(node)) + Number(lexemeOf(node) !== undefined);
    bounds.bottom = Math.max(bounds.bottom, y + notes * NOTE_LINE);
    if (typeof node === "string") return;
    byId.set(node.id, {
      node,
      parent: byId.get(node.parent ?? -1),
      label: shorten(node.symbol),
      x,
      y,
      width: widthOf(node),
      level: depth,
      branches: Boolean(children.get(node.id)?.length),
      empty: isEmpty(node),
    });
  });
  return { placed: [...byId.values()], ...bounds };
}
