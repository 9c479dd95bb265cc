// What can be exported, and as what.
import type { LrMethod, Parsing, Tabling, TreeNode } from "../engine/types.ts";

export type SheetSubject =
  | { kind: "sets" | "rule-sets" | "edge-sets" | "functions" }
  | { kind: "sets-k"; k?: number }
  | ({ kind: "table"; synch?: boolean } & Tabling)
  | { kind: "trace"; parsing: Parsing }
  | { kind: "chart"; input: string };

export type TreeSubject =
  | { kind: "tree" | "abstract-tree"; parsing: Parsing }
  /** A tree that came as part of another reply, such as a conflict's. It may be of another grammar. */
  | { kind: "example-tree"; title: string; nodes: TreeNode[]; nonterminals: string[] };

export type Subject = SheetSubject | TreeSubject | { kind: "automaton"; method: LrMethod };

export const EXPORT_FORMATS = {
  latex: { label: "LaTeX", extension: "tex", type: "application/x-tex" },
  markdown: { label: "Markdown", extension: "md", type: "text/markdown" },
  csv: { label: "CSV", extension: "csv", type: "text/csv" },
  svg: { label: "SVG", extension: "svg", type: "image/svg+xml" },
  png: { label: "PNG", extension: "png", type: "image/png" },
  dot: { label: "DOT", extension: "dot", type: "text/vnd.graphviz" },
  forest: { label: "LaTeX forest", extension: "tex", type: "application/x-tex" },
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;
export type TextFormat = Exclude<ExportFormat, "png">;

export const SHEET_FORMATS: TextFormat[] = ["latex", "markdown", "csv"];

export const DIAGRAM_FORMATS = ["html", "svg"] as const;

export type DiagramFormat = (typeof DIAGRAM_FORMATS)[number];

export const isTree = (subject: Subject): subject is TreeSubject => subject.kind.endsWith("tree");

export const isSheet = (subject: Subject): subject is SheetSubject =>
  !isTree(subject) && subject.kind !== "automaton";

export function formatsOf(subject: Subject): ExportFormat[] {
  if (isSheet(subject)) return SHEET_FORMATS;
  return isTree(subject) ? ["svg", "png", "dot", "forest"] : ["svg", "png", "dot"];
}

export function fileName(subject: Subject, format: ExportFormat): string {
  const method = "method" in subject ? `${subject.method}-` : "";
  return `${method}${subject.kind}.${EXPORT_FORMATS[format].extension}`;
}
