// Wraps long lines, and scrolls to a place among lines whose heights are known only once they are drawn.
import { EditorSelection, type SelectionRange } from "@codemirror/state";
import { EditorView, ViewPlugin } from "@codemirror/view";

/** The fonts come after the first drawing, and move the places where lines break. */
const remeasure = ViewPlugin.define((view) => {
  const measure = () => view.requestMeasure();
  document.fonts.addEventListener("loadingdone", measure);
  return { destroy: () => document.fonts.removeEventListener("loadingdone", measure) };
});

/** The ranges that `scrollEditorTo` has asked for. */
const editorOnly = new WeakSet<SelectionRange>();

const scrollsAlone = EditorView.scrollHandler.of((view, range) => {
  if (!editorOnly.has(range)) return false;
  // The editor is in the middle of an update here, when it refuses to be asked for coordinates.
  const { node } = view.domAtPos(range.head, 1);
  const place = (node instanceof Element ? node : node.parentElement)?.getBoundingClientRect();
  const box = view.scrollDOM.getBoundingClientRect();
  if (place && (place.top < box.top || place.bottom > box.bottom))
    view.scrollDOM.scrollTop += place.top - box.top - box.height / 3;
  return true;
});

export const wrapping = [EditorView.lineWrapping, remeasure, scrollsAlone];

/** Scrolls the editor alone. CodeMirror's own way would drag a phone's page up to it on every step. */
export function scrollEditorTo(view: EditorView, position: number): void {
  const range = EditorSelection.cursor(position);
  editorOnly.add(range);
  view.dispatch({ effects: EditorView.scrollIntoView(range) });
}
