// A tree in Graphviz's DOT language.
import { escaped } from "../../core/graphs/dot.ts";
import { safe } from "../characters.ts";
import type { Outline, OutlineNode } from "./tree.ts";

function look({ word: { kind }, doubtful }: OutlineNode): string {
  if (!kind) return ", shape=plaintext";
  return (kind === "terminal" ? ", shape=box" : "") + (doubtful ? ", style=dashed" : "");
}

export function treeDot({ nodes }: Outline): string {
  const statements = nodes.flatMap((node, at) => {
    const label = [node.word.text, ...node.notes].map((line) => escaped(safe(line))).join("\\n");
    const edge = node.parent === undefined ? [] : [`  ${node.parent} -> ${at};`];
    return [`  ${at} [label="${label}"${look(node)}];`, ...edge];
  });
  return [
    "digraph tree {",
    "  graph [ordering=out, nodesep=0.2, ranksep=0.3];",
    "  node [fontname=Courier, fontsize=13, width=0.4, height=0.35, margin=0.06];",
    "  edge [arrowhead=none];",
    ...statements,
    "}\n",
  ].join("\n");
}
