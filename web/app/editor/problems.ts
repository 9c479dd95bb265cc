// Marks the engine's errors and diagnostics in the grammar text, each with its fix.
import { type Diagnostic as Marker, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Fix, Range } from "../../engine/types.ts";
import { grammar, readFailure, upToDate } from "../state/grammar.ts";
import { grammarText, update } from "../state/state.ts";
import { applyFix } from "../text.ts";
import { redecorate } from "./useEditor.ts";

/** A fix holds places in the text that was read, so it does nothing to a text that has moved on. */
export function fixGrammar(fix: Fix): void {
  if (!upToDate.peek()) return;
  // A notation chosen in the picker would overrule the one that the fix names in the text.
  const namesNotation = fix.edits.some(({ insert }) => insert.includes("%notation"));
  update({ grammar: applyFix(grammarText.peek(), fix), ...(namesNotation && { notation: undefined }) });
}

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
  redecorate(view, setDiagnostics(view.state, markers));
}
