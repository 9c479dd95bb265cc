// Goes from a use of a nonterminal to its rules, by Ctrl or ⌘ with a click or with B.
import { EditorView, keymap } from "@codemirror/view";
import type { Range } from "../../engine/types.ts";
import type { Grammar } from "../queries/grammar.ts";
import { reading } from "./colouring.ts";
import { mentions } from "./marks.ts";

/** The left side of the first rule of the nonterminal that is written at `position`. */
function definition(grammar: Grammar, position: number): Range | undefined {
  const all = [...mentions(grammar)].filter(({ kind }) => kind === "nonterminal");
  const use = all.findLast(({ from, to }) => from <= position && position <= to);
  const rule = use && grammar.rules.find(({ lhs }) => lhs === grammar.nonterminals[use.index]);
  return rule && (all.findLast(({ index, to }) => index === use.index && to <= rule.from) ?? rule);
}

function jump(view: EditorView, position: number | null): boolean {
  const read = view.state.field(reading);
  if (!read || position === null) return false;
  const target = definition(read.grammar, read.since.invertedDesc.mapPos(position));
  if (!target) return false;
  const anchor = read.since.mapPos(target.from, 1);
  view.dispatch({
    selection: { anchor, head: read.since.mapPos(target.to, -1) },
    effects: EditorView.scrollIntoView(anchor, { y: "nearest", yMargin: 80 }),
  });
  view.focus();
  return true;
}

const follows = (event: MouseEvent) => event.ctrlKey || event.metaKey;

export const goToRules = [
  keymap.of([
    { key: "Mod-b", run: (view) => jump(view, view.state.selection.main.head), preventDefault: true },
  ]),
  EditorView.domEventHandlers({
    mousedown: (event, view) => event.button === 0 && follows(event) && jump(view, view.posAtCoords(event)),
    mousemove(event, view) {
      view.scrollDOM.classList.toggle("following", follows(event));
    },
  }),
];
