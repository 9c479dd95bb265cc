// Marks the engine's errors and diagnostics in the grammar text, each with its fix.
import { diagnosticCount, type Diagnostic as Marker, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Fix, Range } from "../../engine/types.ts";
import { fixGrammar } from "../actions/fixGrammar.ts";
import { grammar, readFailure } from "../queries/grammar.ts";
import { redecorate } from "./useEditor.ts";

export function markProblems(view: EditorView): void {
  const end = view.state.doc.length;
  const marker = (
    severity: Marker["severity"],
    { from = 0, to = from, message, fix }: Partial<Range> & { message: string; fix?: Fix },
  ): Marker => ({
    from: Math.min(from, end),
    to: Math.min(to, end),
    severity,
    message,
    actions: fix && [{ name: fix.title, apply: () => fixGrammar(fix) }],
  });

  const error = readFailure.peek()?.error;
  const markers = error
    ? error.from === undefined
      ? []
      : [marker("error", error)]
    : (grammar.peek()?.diagnostics ?? []).map((d) => marker(d.severity === "note" ? "info" : "warning", d));
  if (markers.length + diagnosticCount(view.state) > 0) redecorate(view, setDiagnostics(view.state, markers));
}
