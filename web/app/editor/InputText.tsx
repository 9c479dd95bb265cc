// The box for the text to parse. It marks the lookahead and the place of each error.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, placeholder, WidgetType } from "@codemirror/view";
import type { Range } from "../../engine/types.ts";
import { input, update } from "../store/state.ts";
import { type InputMarks, inputMarks } from "./inputMarks.ts";
import { redecorate, textOf, useEditor } from "./useEditor.ts";

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { effects, changes }) =>
    effects.find((each) => each.is(setMarks))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** An error at the end of the input has no text to underline. */
class EndError extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), {
      className: "end-error",
      title: "The input ends too soon",
    });
  }
}

const END_ERROR = Decoration.widget({ widget: new EndError(), side: 1 });

function show(view: EditorView, next: InputMarks | undefined): void {
  const { token, errors = [] } = next?.text === textOf(view.state) ? next : ({} as Partial<InputMarks>);
  const mark = (range: Range | undefined, name: string) =>
    range && range.from < range.to && range.to <= view.state.doc.length
      ? [Decoration.mark({ class: name }).range(range.from, range.to)]
      : [];
  const ranges = [...mark(token, "lookahead"), ...errors.flatMap((error) => mark(error, "input-error"))];
  if (errors.some(({ from, to }) => from === to)) ranges.push(END_ERROR.range(view.state.doc.length));
  redecorate(view, { effects: setMarks.of(Decoration.set(ranges, true)) });
  // After the input is shortened, the old step is still shown for a moment, and its token may lie past the end.
  if (!token || token.from > view.state.doc.length || view.hasFocus) return;
  // A wrapped line is one block, so the token's place within it needs the block to be drawn.
  const spot = view.coordsAtPos(token.from);
  const top = spot ? spot.top - view.documentTop : view.lineBlockAt(token.from).top;
  view.scrollDOM.scrollTop = top - view.defaultLineHeight;
}

export function InputText() {
  const parent = useEditor({
    label: "Input",
    text: input,
    onEdit: (text) => update({ input: text }),
    extensions: [marks, EditorView.lineWrapping, placeholder("Terminals to parse")],
    connect: (view) => [inputMarks.subscribe((next) => show(view, next))],
  });
  return <div class="editor input-editor" ref={parent} />;
}
