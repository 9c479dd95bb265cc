// Completes the grammar's symbols, spelt as the text spells them, and the directives.
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type EditorView, keymap } from "@codemirror/view";
import { type Reading, reading } from "./colouring.ts";
import { mentions } from "./marks.ts";

const DIRECTIVES: Completion[] = Object.entries({
  "%start": "the start symbol",
  "%token": "a terminal and its /pattern/",
  "%skip": "a /pattern/ to ignore",
  "%left": "left-associative level",
  "%right": "right-associative level",
  "%nonassoc": "non-associative level",
  "%precedence": "level without associativity",
  "%prec": "this rule's level",
  "%recover": "an error routine for a cell",
  "%empty": "ε",
  "%augmented yes": "the start rule is rule 0",
  "%augmented no": "always add a rule 0",
  "%symbols letters": "aSb is three symbols",
  "%symbols words": "aSb is one symbol",
  "%notation textbook": "brackets are terminals",
  "%notation ebnf": "brackets are operators",
  "%notation yacc": "as Bison reads it",
}).map(([label, detail], index) => ({ label, detail, boost: -index }));

/** The word at `typing` is left out: the engine may have read it, half typed, as a new symbol. */
function symbols({ grammar, since }: Reading, typing: number): Completion[] {
  const at = since.invertedDesc.mapPos(typing, -1);
  const found = new Map<string, Completion>();
  for (const { from, to, kind } of mentions(grammar)) {
    const label = grammar.text.slice(from, to);
    if ((from > at || to <= at) && !found.has(label)) found.set(label, { label, detail: kind });
  }
  return [...found.values()];
}

/** Unless asked for, symbols are offered from the second letter: textbook names have only one. */
const SHORTEST_PREFIX = 2;

function complete(context: CompletionContext): CompletionResult | null {
  const directive = context.matchBefore(/%+[a-z]*/);
  if (directive) return { from: directive.from, options: DIRECTIVES, update };
  const word = context.matchBefore(/[<'"`]?[\p{L}_][\p{L}\p{N}_'-]*/u) ?? { from: context.pos, text: "" };
  const read = context.state.field(reading);
  if (!read || (!context.explicit && word.text.length < SHORTEST_PREFIX)) return null;
  const options = symbols(read, word.from).filter(({ label }) => label !== word.text);
  return { from: word.from, options, update };
}

/** An open list follows each key at once. While it waited for new options, Tab would leave the editor. */
const update: CompletionResult["update"] = (_list, _from, _to, context) => complete(context);

/** With no list open, Tab is left to move the focus. */
function acceptFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

export const completion = [
  // Nothing is selected at first, so Enter after a new name starts a line and keeps the name.
  autocompletion({
    override: [complete],
    selectOnOpen: false,
    icons: false,
    interactionDelay: 0,
    maxRenderedOptions: 8,
  }),
  keymap.of([{ key: "Tab", run: acceptFirst }]),
];
