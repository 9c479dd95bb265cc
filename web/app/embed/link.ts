// Follows the link that the host page gives an embed.

import { batch, signal } from "@preact/signals";
import { hasAnswers } from "../../core/exercises/exercise.ts";
import { withGrammarOfSeed } from "../../core/exercises/seededGrammar.ts";
import { readOptions } from "../../core/links/embedOptions.ts";
import { readAddress } from "../../core/links/readAddress.ts";
import type { State } from "../../core/state.ts";
import { withFields } from "../../core/state.ts";
import { engineFor } from "../queries/engines.ts";
import { notice, warn } from "../store/notice.ts";
import { restrictions } from "../store/restrictions.ts";
import { selectedCell } from "../store/selection.ts";
import { state } from "../store/state.ts";
import { keepProgress, progressOn } from "./progress.ts";

/** The state as the teacher set it. */
export const original = signal<State>(state.peek());

function reset(): void {
  selectedCell.value = undefined;
  notice.value = undefined;
  state.value = original.peek();
}

/** Resets the embed to the teacher's state. If that clears answers, a notice offers to undo it. */
export function resetWithUndo(): void {
  const before = state.peek();
  reset();
  if (!hasAnswers(before) || before === state.peek()) return;
  const run = () => {
    state.value = before;
  };
  notice.value = { kind: "info", message: "Your answers are cleared.", action: { label: "Undo", run } };
}

async function read(): Promise<void> {
  const address = location.href;
  try {
    const opened = await readAddress(location);
    const given = await withGrammarOfSeed(opened?.state ?? original.peek(), () => engineFor("invent"));
    if (address !== location.href) return;
    const { theme, views, editable } = readOptions(opened?.query ?? new URLSearchParams());
    document.documentElement.dataset.theme = theme;
    const view = views.find((id) => id === given.view.tab) ?? views[0] ?? given.view.tab;
    const next = withFields(given, { view });
    // A page that switches its theme keeps the reader's work.
    const isSame = JSON.stringify(next) === JSON.stringify(original.peek());
    const progress = progressOn(next);
    batch(() => {
      const keeps =
        isSame && editable === restrictions.peek().editable && views.includes(state.peek().view.tab);
      restrictions.value = { views, editable };
      original.value = next;
      if (keeps) notice.value = undefined;
      else reset();
      if (!keeps && progress && views.includes(progress.view.tab)) state.value = progress;
    });
    if (opened?.warning) warn(opened.warning);
  } catch (error) {
    if (address === location.href) warn(`${(error as Error).message} The grammar here is not the link's.`);
  }
}

export async function followLink(): Promise<void> {
  addEventListener("hashchange", read);
  await read();
  keepProgress(original);
}
