// The editor for a student's own grammar, coloured as the engine reads it, with the place of a fault underlined.
import { StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { AnswerMark } from "../../../engine/types.ts";
import { MARK_KINDS, type Range } from "../../../engine/types.ts";
import { signKeys } from "../../editor/signKeys.ts";
import { SignButtons } from "../../editor/signs.tsx";
import { redecorate, textOf, useEditor } from "../../editor/useEditor.ts";
import { wrapping } from "../../editor/wrapping.ts";
import { engineFor } from "../../queries/engines.ts";
import { typingDelay } from "../../queries/grammar.ts";
import { answers, fillIn } from "./answers.ts";

const text = computed(() => answers.value.grammar ?? "");

/** Decorations that are set from outside, and follow edits until they are set again. */
function layer() {
  const set = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (value, { effects, changes }) =>
      effects.find((each) => each.is(set))?.value ?? value.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  function draw(view: EditorView, ranges: (Range & { class: string })[]) {
    const marks = ranges
      .filter(({ from, to }) => from < to && to <= view.state.doc.length)
      .map((range) => Decoration.mark({ class: range.class }).range(range.from, range.to));
    redecorate(view, { effects: set.of(Decoration.set(marks, true)) });
  }
  return { field, draw };
}

const colours = layer();
const fault = layer();

function colourAsTyped(view: EditorView): (() => void)[] {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const abort = new AbortController();
  async function colour(grammar: string) {
    const reply = await engineFor("read").call({ op: "read", grammar, marks: true }, abort.signal);
    if (!reply.ok || textOf(view.state) !== grammar) return;
    const { marks = [] } = reply;
    const ranges = Array.from({ length: marks.length / 4 }, (_, at) => {
      const [from = 0, to = 0, kind = 0] = marks.slice(4 * at, 4 * at + 3);
      return { from, to, class: `as-${MARK_KINDS[kind]}` };
    });
    colours.draw(view, ranges);
  }
  const stop = text.subscribe((grammar) => {
    clearTimeout(timer);
    timer = setTimeout(() => colour(grammar), typingDelay(grammar));
  });
  return [stop, () => clearTimeout(timer), () => abort.abort()];
}

interface Props {
  mark?: AnswerMark;
  place?: Partial<Range>;
  /** Further tools for the bar over the text. */
  children: ComponentChildren;
}

export function AnswerEditor({ mark, place, children }: Props) {
  const editor = useRef<EditorView>(undefined);
  const parent = useEditor({
    label: "Your answer",
    text,
    onEdit: (grammar) => fillIn({ grammar }),
    extensions: [
      lineNumbers(),
      wrapping,
      colours.field,
      fault.field,
      signKeys,
      placeholder("S -> …"),
      // It checks the answer, and must not also add a line.
      keymap.of([{ key: "Mod-Enter", run: () => true }]),
    ],
    connect(view) {
      editor.current = view;
      return colourAsTyped(view);
    },
  });
  useLayoutEffect(() => {
    const view = editor.current;
    if (!view) return;
    view.contentDOM.setAttribute("aria-invalid", String(mark !== undefined && mark.status !== "right"));
    const { from, to = 0 } = place ?? {};
    fault.draw(view, from === undefined ? [] : [{ from, to: Math.max(to, from + 1), class: "input-error" }]);
  }, [mark, place]);
  return (
    <div class="editor answer-editor" data-status={mark?.status}>
      <div class="editor-bar tools">
        <SignButtons editor={editor} />
        {children}
      </div>
      <div ref={parent} />
    </div>
  );
}
