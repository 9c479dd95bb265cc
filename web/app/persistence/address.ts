// Keeps the address bar, the saved work and the state in step, in both directions.
//
// Another view or another piece of work gets a history entry of its own. Every other change, such as a
// keystroke or a step, rewrites the present one.

import { effect } from "@preact/signals";
import { withGrammarOfSeed } from "../../core/exercises/seededGrammar.ts";
import { readAddress } from "../../core/links/readAddress.ts";
import type { State } from "../../core/state.ts";
import { type Fields, withFields } from "../../core/state.ts";
import { engineFor } from "../queries/engines.ts";
import { notice, warn } from "../store/notice.ts";
import { isChangeAllowed } from "../store/restrictions.ts";
import { selectedCell } from "../store/selection.ts";
import { withoutStaleAnswers } from "../store/staleAnswers.ts";
import { isNotationPicked, state, update } from "../store/state.ts";
import { keepDraft, takeDraft } from "./draft.ts";
import { currentEntry, dropWrites, writeEntry } from "./history.ts";
import {
  beginPiece,
  latestInViewOf,
  type Origin,
  type Piece,
  pieceAfterEdit,
  pieceAfterReplacement,
  pieceOfEntry,
} from "./piecesOfWork.ts";
import { savedAnswersTo } from "./savedAnswers.ts";
import { lastOwnWork, saveNow, saveSoon } from "./saving.ts";

/** The piece of work that is open. */
let piece = beginPiece(state.peek(), "opened");
/** The state that was last written to the address, or read from it. */
let recorded: State | undefined;
/** The state with which the user's work was last replaced. */
let replacement: State | undefined;
/** Identifies the current read of the address, so that a slow read can tell that a newer one has begun. */
let reading: symbol | undefined;

function recordState(next: State): void {
  const isNew =
    recorded !== undefined &&
    next !== recorded &&
    (next === replacement || next.view.tab !== recorded.view.tab);
  const isTyped = recorded !== undefined && next.document.grammar !== recorded.document.grammar;
  recorded = next;
  piece = pieceAfterEdit(piece, next);
  saveSoon(piece);
  writeEntry({ state: next, work: piece.id, time: Date.now(), isNew, isTyped });
}

function show(next: State, of: Piece): void {
  piece = of;
  piece.latest = next;
  state.value = next;
}

/** Shows `next` in the present history entry. */
function showInSameEntry(next: State, of: Piece): void {
  recorded = next;
  show(next, of);
}

/** Shows `next` in a new history entry, with an offer to undo that. The first edit withdraws the offer. */
function showInNewEntry(next: State, of: Piece, message: string): void {
  const [before, left] = [state.peek(), piece];
  selectedCell.value = undefined;
  if (next.document.grammar !== before.document.grammar) isNotationPicked.value = false;
  replacement = next;
  show(next, of);
  const undo = () => showInNewEntry(before, left, "Your earlier work is back.");
  notice.value = { kind: "info", message, isTransient: true, action: { label: "Undo", run: undo } };
}

/** Offers to restore the user's saved answers, if the exercise that has just been opened has none. */
export function offerSavedAnswers(): void {
  saveNow();
  const saved = savedAnswersTo(state.peek());
  if (!saved) return;
  const run = () =>
    showInNewEntry(saved.state, beginPiece(saved.state, "own", saved.id), "Your answers are back.");
  notice.value = { kind: "info", message: saved.message, action: { label: "Continue with them", run } };
}

async function read(): Promise<void> {
  const thisRead = Symbol();
  reading = thisRead;
  dropWrites();
  saveNow();
  let given: State | undefined;
  let origin: Origin = "opened";
  let warning: string | undefined;
  try {
    const opened = await readAddress(location);
    given = opened && (await withGrammarOfSeed(opened.state, () => engineFor("invent")));
    if (opened?.isOwn) origin = "own";
    warning = opened?.warning;
  } catch (error) {
    warning = `${(error as Error).message} The grammar on the page is not the link's.`;
  }
  if (reading !== thisRead) return;
  reading = undefined;

  const entry = currentEntry();
  const shown = given ?? entry.state ?? (recorded ? undefined : lastOwnWork()) ?? { ...state.peek() };
  const resumed = pieceOfEntry(entry, shown, origin);
  notice.value = undefined;
  showInSameEntry(latestInViewOf(resumed, shown), resumed);
  if (warning) warn(warning);
  else if (given) offerSavedAnswers();
}

export async function syncWithAddress(): Promise<void> {
  const draft = takeDraft();
  if (draft) {
    showInSameEntry(draft.state, beginPiece(draft.state, "opened", draft.work ?? currentEntry().work));
    offerSavedAnswers();
  } else await read();
  effect(() => recordState(state.value));
  addEventListener("popstate", read);
  document.addEventListener("visibilitychange", saveNow);
  addEventListener("pagehide", () => {
    saveNow();
    // While a link is being read, the address is ahead of the state.
    if (!reading) keepDraft({ state: state.peek(), work: piece.id });
  });
  // A page that comes back from the browser's cache still has its state.
  addEventListener("pageshow", (event) => event.persisted && takeDraft());
}

/** Replaces the user's work, which the Undo button, the browser's Back button and Recent all bring back. */
export function replaceWork(wanted: State, message: string, origin: Origin = "own"): void {
  const before = state.peek();
  const next = withoutStaleAnswers(before, wanted);
  if (isChangeAllowed(before, next))
    showInNewEntry(next, pieceAfterReplacement(piece, next, origin), message);
}

/** Replaces the input with a sentence that the page has offered, and applies the rest of `change` with it. */
export function replaceInput(change: Partial<Fields> & Pick<Fields, "input">): void {
  const before = state.peek();
  const placesInParse = { step: undefined, tree: undefined, state: undefined };
  const { input } = before.document;
  if (input.trim() === "" || input === change.input) update(change);
  else
    replaceWork(withFields(before, { ...placesInParse, ...change }), "The sentence has replaced your input.");
}
