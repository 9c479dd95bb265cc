// Saves railroad diagrams as a file.
import { exportDiagrams } from "../../../../export/diagrams/files.ts";
import type { DiagramFormat } from "../../../../export/subjects.ts";
import type { Grammar } from "../../../queries/grammar.ts";
import { ask, type Gives } from "../../../queries/queries.ts";
import { warn } from "../../../store/notice.ts";
import { saveFile } from "../../../ui/CopyAndDownload.tsx";
import { messageOf } from "../../../ui/export/messageOf.ts";

const TYPES: Record<DiagramFormat, string> = { html: "text/html", svg: "image/svg+xml" };

/** The diagram of the nonterminal `only`, or else all of them. */
export async function downloadDiagrams(
  grammar: Grammar,
  format: DiagramFormat,
  only?: string,
): Promise<void> {
  const source: Parameters<typeof exportDiagrams>[0] = {
    async ask(op, takes) {
      const outcome = await ask(op, grammar, takes);
      if (!outcome.ok) throw new Error(outcome.error.message, { cause: outcome.error });
      return outcome as Gives<typeof op>;
    },
  };
  try {
    const text = await exportDiagrams(source, format, only);
    const stem = only?.replace(/[^\p{L}\p{N}_-]/gu, "") || "diagrams";
    saveFile(new Blob([text], { type: `${TYPES[format]};charset=utf-8` }), `${stem}.${format}`);
  } catch (error) {
    warn(messageOf(error));
  }
}
