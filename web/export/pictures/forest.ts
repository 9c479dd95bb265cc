// A tree for LaTeX's `forest` package.
import { keepWithin } from "../limits.ts";
import { printable, type TexForm, texFile, texPhrase } from "../tex.ts";
import type { Outline, OutlineNode } from "./tree.ts";

/** The braces keep a comma, a bracket or an equals sign from being read as forest's own. */
function content({ word, notes, doubtful }: OutlineNode): string {
  const small = notes.map((text) => `{\\scriptsize${texPhrase([{ text, kind: "terminal" }])}}`);
  const lines = [texPhrase([word]), ...small];
  const text = notes.length === 0 ? lines[0] : `\\shortstack{${lines.join("\\\\")}}`;
  return `{${text}}${doubtful ? ", edge=dashed" : ""}`;
}

/** forest's tight packing takes minutes on a deep tree, so each subtree of a larger one gets a rectangle. */
const MOST_PACKED = 40;

/** In characters, with the subtrees side by side. TeX has no length above 5.75 metres. */
function widthOf(nodes: OutlineNode[]): number {
  const under = new Map<number | undefined, number>();
  for (const [at, { word, notes, parent }] of [...nodes.entries()].reverse()) {
    const own = Math.max(...[word.text, ...notes].map((text) => printable(text).length + 3));
    under.set(parent, (under.get(parent) ?? 0) + Math.max(own, under.get(at) ?? 0));
  }
  return under.get(undefined) ?? 0;
}

export function forest({ nodes }: Outline, form: TexForm): string {
  keepWithin("forestDepth", Math.max(...nodes.map(({ depth }) => depth + 1)));
  keepWithin("forestWidth", widthOf(nodes));
  const lines = nodes.map((node, at) => {
    const closed = node.depth + 1 - (nodes[at + 1]?.depth ?? 0);
    return `${"  ".repeat(node.depth + 1)}[${content(node)}${"]".repeat(closed)}`;
  });
  const severalRoots = nodes.filter(({ depth }) => depth === 0).length > 1;
  const body = [
    "\\begin{forest}",
    `  for tree={parent anchor=south, child anchor=north${nodes.length > MOST_PACKED ? ", fit=rectangle" : ""}}`,
    ...(severalRoots ? ["  [, phantom", ...lines, "  ]"] : lines),
    "\\end{forest}",
  ];
  return texFile(form, ["\\documentclass[border=8pt]{standalone}"], ["amssymb", "forest"], body.join("\n"));
}
