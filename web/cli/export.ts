// `--format`: what the page's Export menus give, on standard output.
import { layOutGraph } from "../core/graphs/layout.ts";
import { exportText } from "../export/index.ts";
import type { Source } from "../export/source.ts";
import type { Subject, TextFormat } from "../export/subjects.ts";
import type { GrammarFile } from "./grammarFile.ts";
import { printSource } from "./terminal.ts";

export interface ExportOptions {
  format?: TextFormat;
  fragment?: boolean;
}

export async function printExport(
  { read, ask }: GrammarFile,
  subject: Subject,
  format: TextFormat,
  fragment = false,
): Promise<void> {
  const source: Source = {
    read,
    ask: async (op, takes) => ask(op, takes),
    layOut: async (dot) => layOutGraph(await (await import("@viz-js/viz")).instance(), dot),
  };
  await printSource(await exportText(source, subject, format, fragment ? "fragment" : "document"));
}
