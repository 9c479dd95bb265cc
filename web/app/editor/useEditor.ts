// Puts a CodeMirror editor in an element and keeps its text equal to a field of the state.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { EditorState, type Extension, type Text, type TransactionSpec } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import type { ReadonlySignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { difference } from "../../core/text.ts";

interface Options {
  label: string;
  text: ReadonlySignal<string>;
  /** An earlier text, which Undo then leads back to. */
  earlier?: string;
  onEdit(text: string): void;
  extensions: Extension;
  /** Subscribes the editor to other signals, and returns the functions that unsubscribe it. */
  connect(view: EditorView): (() => void)[];
}

const strings = new WeakMap<Text, string>();

/** The editor's text, joined once for each version. */
export function textOf({ doc }: EditorState): string {
  const text = strings.get(doc) ?? doc.toString();
  strings.set(doc, text);
  return text;
}

/**
 * Dispatches a change of decorations, which may come at any moment. Browsers report a new selection late, and
 * a redraw before the report would restore the old selection. So the editor is made to read the selection first.
 */
export function redecorate(view: EditorView, change: TransactionSpec): void {
  if (view.hasFocus) document.dispatchEvent(new Event("selectionchange"));
  view.dispatch(change);
}

/** Returns the ref for the editor's parent. The options are read once. */
export function useEditor(options: Options) {
  const parent = useRef<HTMLDivElement>(null);
  const once = useRef(options);
  useLayoutEffect(() => {
    const { label, text, earlier, onEdit, extensions, connect } = once.current;
    const view = new EditorView({
      parent: parent.current ?? undefined,
      state: EditorState.create({
        doc: earlier ?? text.peek(),
        extensions: [
          history(),
          highlightSpecialChars(),
          extensions,
          keymap.of([...defaultKeymap, ...historyKeymap]),
          EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
          EditorView.updateListener.of((update) => {
            if (update.docChanged && textOf(update.state) !== text.peek()) onEdit(textOf(update.state));
          }),
        ],
      }),
    });
    const followState = text.subscribe((wanted) => {
      const shown = textOf(view.state);
      if (wanted === shown) return;
      // The smallest change leaves the cursor and the marks in place.
      view.dispatch({ changes: difference(shown, wanted), annotations: isolateHistory.of("full") });
    });
    const endings = [followState, ...connect(view)];
    return () => {
      for (const end of endings) end();
      view.destroy();
    };
  }, []);
  return parent;
}
