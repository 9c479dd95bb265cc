// The editor of the flex file. It marks what the engine could not understand.
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, lineNumbers, placeholder } from "@codemirror/view";
import { effect, type ReadonlySignal } from "@preact/signals";
import type { Range } from "../../engine/types.ts";
import { grammar } from "../queries/grammar.ts";
import { lexerText, update } from "../store/state.ts";
import { redecorate, textOf, useEditor } from "./useEditor.ts";

const EXAMPLE = "%%\n[0-9]+    return NUMBER;\n[ \\t\\n]+  ;\n.         return yytext[0];";

/** The cursor goes to each place that is put in `place`. */
export function LexerText({ place }: { place: ReadonlySignal<Range | undefined> }) {
  const parent = useEditor({
    label: "Lexer",
    text: lexerText,
    onEdit: (text) => update({ lexer: text || undefined }),
    extensions: [lineNumbers(), placeholder(EXAMPLE)],
    connect: (view) => [
      effect(() => {
        const { lexer = "", lexerDiagnostics = [] } = grammar.value ?? {};
        if (lexer !== textOf(view.state)) return;
        const markers = lexerDiagnostics.map(({ from, to, message }) => ({
          from,
          to,
          message,
          severity: "warning" as const,
        }));
        redecorate(view, setDiagnostics(view.state, markers));
      }),
      place.subscribe((range) => {
        if (!range) return;
        const anchor = Math.min(range.from, view.state.doc.length);
        view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
        view.focus();
      }),
    ],
  });
  return <div class="editor-text" ref={parent} />;
}
