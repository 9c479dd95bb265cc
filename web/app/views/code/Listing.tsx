// A program's text, read-only and coloured, opened at its procedures or its table.
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Language } from "../../../engine/types.ts";

/** How each generated file heads the part that differs most between grammars. */
const PARSER_HEADING = "---- The parser";

export function Listing({ code, language }: { code: string; language: Language }) {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const colours = new Compartment();
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: code,
      scrollTo: EditorView.scrollIntoView(Math.max(0, code.lastIndexOf(PARSER_HEADING)), {
        y: "start",
        x: "end",
      }),
      extensions: [
        EditorState.readOnly.of(true),
        lineNumbers(),
        colours.of([]),
        EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0", inputmode: "none" }),
      ],
    });
    // Most visits never open this view. Without its colours, as when offline, the text is still all there.
    import("./colours.ts").then(
      ({ coloursOf }) =>
        view.dom.isConnected && view.dispatch({ effects: colours.reconfigure(coloursOf(language)) }),
      () => undefined,
    );
    return () => view.destroy();
  }, [code, language]);
  return <div class="editor listing" ref={parent} />;
}
