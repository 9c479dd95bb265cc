// The box for the text to parse. It marks the lookahead token and the place of an error.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, placeholder } from "@codemirror/view";
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Range } from "../../engine/types.ts";
import { input, update } from "../state/state.ts";
import { redecorate, textOf, useEditor } from "./useEditor.ts";

interface InputMarks {
  /** The text that the ranges belong to. */
  text: string;
  token?: Range;
  error?: Range;
}

const wanted = signal<InputMarks | undefined>(undefined);

export function useInputMarks({ text, token, error }: InputMarks): void {
  useEffect(() => {
    wanted.value = { text, token, error };
    return () => {
      wanted.value = undefined;
    };
  }, [text, token, error]);
}

const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { effects, changes }) =>
    effects.find((each) => each.is(setMarks))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function show(view: EditorView, next: InputMarks | undefined): void {
  const { token, error } = next?.text === textOf(view.state) ? next : ({} as Partial<InputMarks>);
  const mark = (range: Range | undefined, name: string) =>
    range && range.from < range.to && range.to <= view.state.doc.length
      ? [Decoration.mark({ class: name }).range(range.from, range.to)]
      : [];
  const ranges = [...mark(token, "lookahead"), ...mark(error, "input-error")];
  redecorate(view, { effects: setMarks.of(Decoration.set(ranges, true)) });
  if (!token || view.hasFocus) return;
  // A wrapped line is one block, so the token's place within it needs the block to be drawn.
  const spot = view.coordsAtPos(token.from);
  const top = spot ? spot.top - view.documentTop : view.lineBlockAt(token.from).top;
  view.scrollDOM.scrollTop = top - view.defaultLineHeight;
}

export function InputEditor() {
  const parent = useEditor({
    label: "Input",
    text: input,
    onEdit: (text) => update({ input: text }),
    extensions: [marks, EditorView.lineWrapping, placeholder("Terminals to parse")],
    connect: (view) => [wanted.subscribe((next) => show(view, next))],
  });
  return <div class="editor input-editor" ref={parent} />;
}
