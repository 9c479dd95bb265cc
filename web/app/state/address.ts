// Keeps the address bar and the state in step, in both directions.
//
// Another view or another piece of work gets a history entry of its own. Every other change, such as a
// keystroke or a step, rewrites the present one.
import { effect } from "@preact/signals";
import { readAddress } from "./arrival.ts";
import { keepDraft, takeDraft } from "./draft.ts";
import { engineFor } from "./engines.ts";
import { currentEntry, dropWrites, isBehind, writeEntry } from "./entries.ts";
import { withGrammarOfSeed } from "./invention.ts";
import { isShort, type State } from "./link.ts";
import { notice, warn } from "./notice.ts";
import { mayBecome } from "./restrictions.ts";
import { beginWork, followWork, lastOwnWork, type Origin, workId } from "./saving.ts";
import { selectedCell } from "./selection.ts";
import { state } from "./state.ts";

/** The state that the address was last given, or last gave. */
let recorded: State | undefined;
/** The state with which the user's work was last replaced. */
let replacement: State | undefined;
/** Grows with every read, so that a slow one can tell that it has been overtaken. */
let turn = 0;

function record(next: State): void {
  const isNew =
    recorded !== undefined && next !== recorded && (next === replacement || next.view !== recorded.view);
  const isTyped = recorded !== undefined && next.grammar !== recorded.grammar;
  recorded = next;
  writeEntry({ state: next, work: workId(), isNew, isTyped });
}

function arrive(next: State): void {
  recorded = next;
  beginWork(next, "opened", currentEntry().work);
  state.value = next;
}

async function read(): Promise<void> {
  const mine = ++turn;
  const isFirst = recorded === undefined;
  dropWrites();
  const resumed = () => currentEntry().state ?? (isFirst ? lastOwnWork() : undefined) ?? { ...state.peek() };
  try {
    const arrival = await readAddress(location);
    const given = arrival && (await withGrammarOfSeed(arrival.state, () => engineFor("invent")));
    if (mine !== turn) return;
    notice.value = undefined;
    if (arrival?.doubt) warn(arrival.doubt);
    arrive(given ?? resumed());
  } catch (error) {
    if (mine !== turn) return;
    warn(`${(error as Error).message} The grammar on the page is not the link's.`);
    arrive(resumed());
  }
}

export async function followAddress(): Promise<void> {
  const draft = takeDraft();
  if (draft) arrive(draft);
  else await read();
  followWork();
  effect(() => record(state.value));
  addEventListener("popstate", read);
  addEventListener("pagehide", () => {
    if (isBehind() || !isShort(state.peek())) keepDraft(state.peek());
  });
  // A page that comes back from the browser's cache still has its state.
  addEventListener("pageshow", (event) => event.persisted && takeDraft());
}

/** Replaces the user's work, which the Undo button, the browser's Back button and Recent all bring back. */
export function replaceWork(next: State, message: string, origin: Origin = "own"): void {
  const before = state.peek();
  if (!mayBecome(before, next)) return;
  if (origin === "opened" || next.grammar !== before.grammar) beginWork(next, origin);
  selectedCell.value = undefined;
  replacement = next;
  state.value = next;
  const undo = () => replaceWork(before, "Your earlier work is back.", "opened");
  notice.value = { kind: "info", message, passing: true, action: { label: "Undo", run: undo } };
}
