// Colours the grammar text as the engine read it, and lights the rules that the page is pointing at.
// Only the text in view is decorated, so the cost does not grow with the grammar.

import { type ChangeDesc, ChangeSet, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { ruleNumbers, writtenRule } from "../../engine/rules.ts";
import { MARK_KINDS } from "../../engine/types.ts";
import type { Grammar } from "../queries/grammar.ts";
import { tags } from "../store/highlighting.ts";

export interface Reading {
  grammar: Grammar;
  /** The edits made since the text was read. */
  since: ChangeDesc;
}

/** The grammar must have been read from the editor's present text. */
export const setGrammar = StateEffect.define<Grammar>();
export const setLitRules = StateEffect.define<{ active?: number; pointed?: number }>();

export const reading = StateField.define<Reading | undefined>({
  create: () => undefined,
  update(value, { effects, changes, docChanged, newDoc }) {
    const effect = effects.find((each) => each.is(setGrammar));
    if (effect) return { grammar: effect.value, since: ChangeSet.empty(newDoc.length).desc };
    return value && docChanged ? { ...value, since: value.since.composeDesc(changes.desc) } : value;
  },
});

const litRules = StateField.define<{ active?: number; pointed?: number }>({
  create: () => ({}),
  update: (value, { effects }) => effects.find((each) => each.is(setLitRules))?.value ?? value,
});

/** Binary search for the first index at which `past` is true. It must be true for all later indexes too. */
function search(length: number, past: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (past(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function decorator(view: EditorView, { since }: Reading) {
  const ranges: Range<Decoration>[] = [];
  const back = since.invertedDesc;
  return {
    /** What is in view, as a range of the text that was read. */
    sight: { from: back.mapPos(view.viewport.from, -1), to: back.mapPos(view.viewport.to, 1) },
    add(from: number, to: number, className: string, attributes?: Record<string, string>) {
      const [start, end] = [since.mapPos(from, 1), since.mapPos(to, -1)];
      if (start < end) ranges.push(Decoration.mark({ class: className, attributes }).range(start, end));
    },
    finish: () => Decoration.set(ranges, true),
  };
}

function symbolMarks(view: EditorView): DecorationSet {
  const read = view.state.field(reading);
  if (!read) return Decoration.none;
  const { marks = [], terminals } = read.grammar;
  const { sight, add, finish } = decorator(view, read);
  const first = search(marks.length / 4, (mark) => (marks[4 * mark + 1] ?? 0) >= sight.from);
  for (let at = 4 * first; at < marks.length; at += 4) {
    const [from = 0, to = 0, kindIndex = 0, index = -1] = marks.slice(at, at + 4);
    if (from > sight.to) break;
    const kind = MARK_KINDS[kindIndex];
    const symbol = kind === "nonterminal" ? terminals.length + 1 + index : index;
    add(from, to, `as-${kind}`, index < 0 ? undefined : { "data-is": tags({ symbol }) });
  }
  return finish();
}

function ruleMarks(view: EditorView): DecorationSet {
  const read = view.state.field(reading);
  if (!read) return Decoration.none;
  const { active, pointed } = view.state.field(litRules);
  const { sight, add, finish } = decorator(view, read);
  for (const rule of ruleNumbers(read.grammar)) {
    const { from = 0, to = 0 } = writtenRule(read.grammar, rule) ?? {};
    if (to < sight.from || from > sight.to) continue;
    const light = rule === active ? "active-rule" : rule === pointed ? "pointed-rule" : "";
    add(from, to, light, { "data-about": tags({ rule }) });
  }
  return finish();
}

/** Where a rule starts in the editor's present text. */
export function ruleStart(view: EditorView, rule: number): number | undefined {
  const read = view.state.field(reading);
  const from = read && writtenRule(read.grammar, rule)?.from;
  return from === undefined ? undefined : read?.since.mapPos(from);
}

export const colouring = [
  reading,
  litRules,
  EditorView.decorations.of(symbolMarks),
  EditorView.outerDecorations.of(ruleMarks),
];
