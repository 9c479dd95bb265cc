// Which parts of the sidebar are open. On a phone the sidebar stands over the view, so a link to a view opens with
// the verdicts and a long grammar folded, and its result is on the first screen.
import { useLayoutEffect, useState } from "preact/hooks";
import { FIRST_VISIT } from "../../core/examples/firstVisit.ts";
import { changeLayout, layout } from "../persistence/layout.ts";
import { readFailure } from "../queries/grammar.ts";
import { rangeToSelect } from "../store/selection.ts";
import { grammarText, view } from "../store/state.ts";
import { showsOutline } from "./outline/OutlineCard.tsx";

/** The width at which shell.css turns the two columns into one. */
const ONE_COLUMN = matchMedia("(width < 56rem)");

/** A grammar of no more lines and characters leaves room for a result under it. */
const SHORT = { lines: 5, characters: 160 };

const opensOnResult = () =>
  ONE_COLUMN.matches && view.peek() !== "overview" && grammarText.peek() !== FIRST_VISIT.document.grammar;

const isShort = (text: string) => text.length <= SHORT.characters && text.split("\n").length <= SHORT.lines;

export function useFolds() {
  const [isOneColumn, setOneColumn] = useState(ONE_COLUMN.matches);
  const [isResultFirst] = useState(opensOnResult);
  const [isGrammarOpen, setGrammarOpen] = useState(() => !isResultFirst || isShort(grammarText.peek()));

  useLayoutEffect(() => {
    const follow = () => setOneColumn(ONE_COLUMN.matches);
    ONE_COLUMN.addEventListener("change", follow);
    return () => ONE_COLUMN.removeEventListener("change", follow);
  }, []);

  // An error needs the editor, and so does a place that is to be selected. A hidden editor could not take the
  // focus, so it is given that place again once it is shown.
  const [range, hasError] = [rangeToSelect.value, readFailure.value !== undefined];
  useLayoutEffect(() => {
    if (isGrammarOpen || !(range || hasError)) return;
    setGrammarOpen(true);
    requestAnimationFrame(() => {
      rangeToSelect.value = range && { ...range };
    });
  }, [range, hasError]);

  return {
    grammar: isOneColumn ? { isOpen: isGrammarOpen, setOpen: setGrammarOpen } : undefined,
    verdicts: {
      // Until the reader has chosen, they also make room for the outline.
      isOpen: layout.value.areVerdictsOpen ?? !(isResultFirst || showsOutline.value),
      setOpen: (areVerdictsOpen: boolean) => changeLayout({ areVerdictsOpen }),
    },
  };
}
