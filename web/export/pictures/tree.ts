// A whole tree as a flat list, which each format walks in a loop: a tree may be too deep for the stack.
import { hasRelationTable } from "../../core/catalog.ts";
import type { TreeNode } from "../../engine/types.ts";
import { keepWithin, type Limit, most } from "../limits.ts";
import type { Source } from "../source.ts";
import type { TreeSubject } from "../subjects.ts";
import { vocabulary, type Word } from "../words.ts";

export interface OutlineNode {
  word: Word;
  /** An index into the outline. A parser that stops early may leave several roots. */
  parent?: number;
  /** 0 for a root. */
  depth: number;
  /** Lines under the name: the token's text, the actions' value, and what recovery did. */
  notes: string[];
  /** Whether the node was left unfinished, or was made or changed by recovery. */
  doubtful: boolean;
}

export interface Outline {
  title: string;
  /** In preorder, with a leaf ε under each empty rule. */
  nodes: OutlineNode[];
}

function notesOf({ symbol, text, value, fate, discarded }: TreeNode): string[] {
  return [
    text !== undefined && text !== symbol && `${fate === "replaced" ? "was " : ""}${text}`,
    value !== undefined && `= ${value}`,
    fate ?? (discarded !== undefined && "discarded"),
  ].filter((note) => note !== false);
}

function flattened(nodes: TreeNode[], wordOf: (node: TreeNode, isLeaf: boolean) => Word): OutlineNode[] {
  const children = new Map<number | null, TreeNode[]>([[null, []]]);
  for (const node of nodes) children.set(node.id, []);
  for (const node of nodes) children.get(node.parent)?.push(node);

  const outline: OutlineNode[] = [];
  const waiting: { node: TreeNode; depth: number; parent?: number }[] = (children.get(null) ?? [])
    .toReversed()
    .map((node) => ({ node, depth: 0 }));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth, parent } = next;
    const below = children.get(node.id) ?? [];
    const under = { parent: outline.length, depth: depth + 1 };
    const doubtful = node.completed === undefined || node.fate !== undefined || node.discarded !== undefined;
    outline.push({ word: wordOf(node, below.length === 0), parent, depth, notes: notesOf(node), doubtful });
    if (node.rule !== undefined && below.length === 0)
      outline.push({ word: { text: "ε" }, ...under, notes: [], doubtful: false });
    for (const child of below.toReversed()) waiting.push({ node: child, ...under });
  }
  return outline;
}

async function nodesOf({ ask }: Source, subject: TreeSubject, limit: Limit): Promise<TreeNode[]> {
  if (subject.kind === "example-tree") {
    if (subject.nodes.some(({ more }) => more) || subject.nodes[0]?.parent !== null)
      throw new Error("Only a part of this tree is at hand. Parse its sentence, and export the tree there.");
    return subject.nodes.map((node) => ({ ...node, completed: 0 }));
  }
  const { parsing } = subject;
  if (subject.kind === "abstract-tree") {
    const { abstractTree = [] } = await ask("parse", { ...parsing, count: 1, nodes: most(limit) + 1 });
    return abstractTree.map(({ label, ...node }) => ({ ...node, symbol: label, created: 0, completed: 0 }));
  }
  const { total } = (await ask("tree", { ...parsing, nodes: 1 })).tree;
  keepWithin(limit, total);
  return (await ask("tree", { ...parsing, nodes: Math.max(1, total) })).tree.nodes;
}

/** The tree as it stands when the parser stops. */
export async function outlineOf(source: Source, subject: TreeSubject, limit: Limit): Promise<Outline> {
  const nodes = await nodesOf(source, subject, limit);
  if (nodes.length === 0) throw new Error("There is no tree to export.");
  keepWithin(limit, nodes.length);
  if (subject.kind !== "abstract-tree") {
    const isExample = subject.kind === "example-tree";
    const { symbol } = vocabulary(
      isExample ? { ...source.read, nonterminals: subject.nonterminals } : source.read,
    );
    const title = isExample
      ? subject.title
      : hasRelationTable(subject.parsing.method)
        ? "Skeletal tree"
        : "Parse tree";
    return { title, nodes: flattened(nodes, (node) => symbol(node.symbol)) };
  }
  return {
    title: "Abstract tree",
    nodes: flattened(nodes, (node, isLeaf) => ({
      text: node.symbol,
      kind: isLeaf ? "terminal" : "nonterminal",
    })),
  };
}
