// The box for the text to parse. It marks the lookahead and the place of each error.
import { StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  lineNumbers,
  placeholder,
  WidgetType,
} from "@codemirror/view";
import type { ParseError, Range } from "../../engine/types.ts";
import { input, update } from "../store/state.ts";
import { type InputMarks, inputCursor, inputMarks } from "./inputMarks.ts";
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

const MOST_EXPECTED = 8;

function titleOf({ message, unknown, found, expected }: ParseError): string {
  if (message) return message;
  if (unknown) return "This text is no token of the grammar.";
  const wanted = expected.slice(0, MOST_EXPECTED).join("  ") + (expected.length > MOST_EXPECTED ? " …" : "");
  return expected.length > 0
    ? `Found ${found}, but expected:  ${wanted}`
    : `Found ${found}, which cannot stand here.`;
}

function show(view: EditorView, next: InputMarks | undefined): void {
  const { token, errors = [] } = next?.text === textOf(view.state) ? next : ({} as Partial<InputMarks>);
  const { length } = view.state.doc;
  const mark = (range: Range | undefined, name: string, title?: string) =>
    range && range.from < range.to && range.to <= length
      ? [Decoration.mark({ class: name, attributes: title ? { title } : {} }).range(range.from, range.to)]
      : [];
  const ranges = [
    ...mark(token, "lookahead"),
    ...errors.flatMap((error) => mark(error, "input-error", titleOf(error))),
  ];
  const end = errors.find(({ from, to }) => from === to);
  if (end) ranges.push(END_ERROR.range(Math.min(end.from, length)));
  redecorate(view, { effects: setMarks.of(Decoration.set(ranges, true)) });
  // After the input is shortened, the old step is still shown for a moment, and its token may lie past the end.
  const from = (token ?? errors[0])?.from;
  if (from === undefined || from > length || view.hasFocus) return;
  // A wrapped line is one block, so the token's place within it needs the block to be drawn.
  const spot = view.coordsAtPos(from);
  const top = spot ? spot.top - view.documentTop : view.lineBlockAt(from).top;
  const above = view.state.doc.lines > 1 ? 2 : 1;
  view.scrollDOM.scrollTop = top - above * view.defaultLineHeight;
}

/** An input of several lines is a source file, and gets line numbers and more room. */
const sourceFile = [
  lineNumbers(),
  EditorView.editorAttributes.compute(["doc"], ({ doc }) => ({ class: doc.lines > 1 ? "source-file" : "" })),
];

const reportCursor = EditorView.updateListener.of(({ transactions, state }) => {
  if (transactions.some((each) => each.isUserEvent("select")) && state.selection.main.empty)
    inputCursor.value = { text: textOf(state), offset: state.selection.main.head };
});

export function InputText() {
  const parent = useEditor({
    label: "Input",
    text: input,
    onEdit: (text) => update({ input: text }),
    extensions: [marks, sourceFile, reportCursor, EditorView.lineWrapping, placeholder("Text to parse")],
    connect: (view) => [inputMarks.subscribe((next) => show(view, next))],
  });
  return <div class="editor input-editor" ref={parent} />;
}
