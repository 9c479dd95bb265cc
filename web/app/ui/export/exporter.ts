// Joins the writers of web/export to the page's engine, its Graphviz, a canvas and the printer.
import { exportPicture, exportPrintout, exportText } from "../../../export/index.ts";
import type { Source } from "../../../export/source.ts";
import { EXPORT_FORMATS, type ExportFormat, type Subject } from "../../../export/subjects.ts";
import type { Grammar } from "../../queries/grammar.ts";
import type { Gives } from "../../queries/queries.ts";
import { ask } from "../../queries/queries.ts";
import { layOut } from "../graph/graphviz.ts";
import { png } from "./png.ts";

const sourceOf = (grammar: Grammar, abort: AbortSignal): Source => ({
  read: grammar,
  async ask(op, takes) {
    const outcome = await ask(op, grammar, takes, abort);
    if (!outcome.ok) throw new Error(outcome.error.message, { cause: outcome.error });
    return outcome as Gives<typeof op>;
  },
  layOut: (dot) =>
    new Promise((resolve, reject) => {
      const cancel = layOut(dot, (reply) =>
        "layout" in reply ? resolve(reply.layout) : reject(new Error(reply.error)),
      );
      abort.addEventListener("abort", () => {
        cancel();
        reject(abort.reason);
      });
    }),
});

/** For the clipboard. */
export async function clipboardData(
  grammar: Grammar,
  subject: Subject,
  format: ExportFormat,
  abort: AbortSignal,
) {
  const source = sourceOf(grammar, abort);
  if (format === "png") return png(await exportPicture(source, subject));
  return new Blob([await exportText(source, subject, format, "fragment")], { type: "text/plain" });
}

export async function file(grammar: Grammar, subject: Subject, format: ExportFormat, abort: AbortSignal) {
  const source = sourceOf(grammar, abort);
  if (format === "png") return png(await exportPicture(source, subject));
  // Excel reads a CSV file as UTF-8 only if it has the byte-order mark.
  const parts = [format === "csv" ? "\ufeff" : "", await exportText(source, subject, format)];
  return new Blob(parts, { type: `${EXPORT_FORMATS[format].type};charset=utf-8` });
}

/** While the printout is on the page, print.css prints it in place of all else. */
export async function print(grammar: Grammar, subjects: Subject[], abort: AbortSignal): Promise<void> {
  const { html, landscape } = await exportPrintout(sourceOf(grammar, abort), subjects);
  abort.throwIfAborted();
  document.querySelector(".printout")?.remove();
  const printout = document.createElement("div");
  printout.className = landscape ? "printout landscape" : "printout";
  printout.innerHTML = html;
  document.body.append(printout);
  addEventListener("afterprint", () => printout.remove(), { once: true });
  window.print();
}
