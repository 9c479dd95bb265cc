// The text of the grammar editor, and how it follows the rest of the page.
import { lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, tooltips } from "@codemirror/view";
import { effect } from "@preact/signals";
import { editGrammar } from "../actions/editGrammar.ts";
import { grammar, readFailure } from "../queries/grammar.ts";
import { activeRule, pointedRule } from "../store/highlighting.ts";
import { canEditGrammar } from "../store/practice.ts";
import { rangeToSelect, ruleToShow } from "../store/selection.ts";
import { grammarText } from "../store/state.ts";
import { colouring, ruleStart, setGrammar, setLitRules } from "./colouring.ts";
import { completion } from "./completion.ts";
import { goToRules } from "./goToRules.ts";
import { markProblems } from "./problems.ts";
import { signKeys } from "./signKeys.ts";
import { redecorate, textOf, useEditor } from "./useEditor.ts";
import { scrollEditorTo, wrapping } from "./wrapping.ts";

function scrollToRule(view: EditorView, rule: number): void {
  // The rule may change in the middle of one of the editor's updates.
  queueMicrotask(() => {
    const start = ruleStart(view, rule);
    if (start !== undefined) scrollEditorTo(view, start);
  });
}

const lock = new Compartment();
const LOCKED = [
  EditorState.readOnly.of(true),
  EditorView.editable.of(false),
  // The two above block only typing. This filter blocks commands too, but allows changes that come from the state.
  EditorState.changeFilter.of((change) => !change.docChanged || String(change.newDoc) === grammarText.peek()),
];

function connect(view: EditorView) {
  return [
    canEditGrammar.subscribe((editable) =>
      view.dispatch({ effects: lock.reconfigure(editable ? [] : LOCKED) }),
    ),
    effect(() => {
      const [good, failure] = [grammar.value, readFailure.value];
      if ((failure ?? good)?.text !== textOf(view.state)) return;
      if (good && !failure) redecorate(view, { effects: setGrammar.of(good) });
      markProblems(view);
    }),
    effect(() => {
      const effects = setLitRules.of({ active: activeRule.value, pointed: pointedRule.value });
      // Focus moves, and so the pointed rule changes, in the middle of some of the editor's updates.
      queueMicrotask(() => redecorate(view, { effects }));
    }),
    activeRule.subscribe((rule) => {
      if (rule !== undefined && !view.hasFocus) scrollToRule(view, rule);
    }),
    ruleToShow.subscribe((wanted) => {
      if (wanted && !view.hasFocus) scrollToRule(view, wanted.rule);
    }),
    rangeToSelect.subscribe((range) => {
      if (!range) return;
      const clip = (at: number) => Math.min(at, view.state.doc.length);
      view.dispatch({
        selection: { anchor: clip(range.from), head: clip(range.to) },
        effects: EditorView.scrollIntoView(clip(range.from), { y: "nearest", yMargin: 60 }),
      });
      view.focus();
    }),
  ];
}

export function GrammarText({ editor, earlier }: { editor: { current?: EditorView }; earlier: string }) {
  const parent = useEditor({
    label: "Grammar",
    text: grammarText,
    earlier,
    onEdit: editGrammar,
    extensions: [
      lock.of([]),
      lineNumbers(),
      wrapping,
      colouring,
      completion,
      goToRules,
      signKeys,
      search({ top: true }),
      tooltips({ position: "fixed" }),
      placeholder("S -> a S b | ε"),
      keymap.of([...searchKeymap, ...lintKeymap]),
    ],
    connect(view) {
      editor.current = view;
      return connect(view);
    },
  });
  return <div class="editor-text" ref={parent} />;
}
