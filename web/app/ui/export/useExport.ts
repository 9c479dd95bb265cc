// Runs one export at a time for an open menu, and says how it went. Closing the menu stops the work.
import { useEffect, useRef, useState } from "preact/hooks";
import { EXPORT_FORMATS, type ExportFormat, fileName, type Subject } from "../../../export/subjects.ts";
import type { Grammar } from "../../queries/grammar.ts";
import { saveFile } from "../CopyAndDownload.tsx";
import { copyData } from "../clipboard.ts";
import * as exporter from "./exporter.ts";
import { messageOf } from "./messageOf.ts";

export interface Report {
  kind: "working" | "done" | "failed";
  message: string;
  /** What the browser would not put on the clipboard, for the user to copy by hand. */
  text?: string;
}

/** A text box takes seconds to lay out megabytes. */
const MOST_BY_HAND = 500_000;

const done = (message: string): Report => ({ kind: "done", message });

export function useExport(grammar: Grammar, subject: Subject) {
  const [report, setReport] = useState<Report>();
  const running = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function run(work: (abort: AbortSignal) => Promise<Report | undefined>) {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setReport({ kind: "working", message: "Working…" });
    const outcome = await work(signal).catch(
      (error): Report => ({ kind: "failed", message: messageOf(error) }),
    );
    if (!signal.aborted) setReport(outcome);
  }

  const copy = (format: ExportFormat) =>
    run(async (abort) => {
      const { label, extension } = EXPORT_FORMATS[format];
      const data = exporter.clipboardData(grammar, subject, format, abort);
      const [blob, isCopied] = await Promise.all([
        data,
        copyData(format === "png" ? "image/png" : "text/plain", data),
      ]);
      if (isCopied) return done(`Copied as ${label}${extension === "tex" ? ", without a preamble" : ""}.`);
      const text = format !== "png" && blob.size <= MOST_BY_HAND ? await blob.text() : undefined;
      const advice = text === undefined ? "Download it instead." : "Copy it from here.";
      return { kind: "failed", message: `The browser refused to copy. ${advice}`, text };
    });

  const download = (format: ExportFormat) =>
    run(async (abort) => {
      const blob = await exporter.file(grammar, subject, format, abort);
      abort.throwIfAborted();
      const name = fileName(subject, format);
      saveFile(blob, name);
      return done(`Downloading ${name}.`);
    });

  const print = () =>
    run(async (abort) => {
      await exporter.print(grammar, [subject], abort);
      return undefined;
    });

  return { report, copy, download, print };
}
