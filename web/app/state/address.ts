// Keeps the address bar and the state in step, in both directions.
import { effect } from "@preact/signals";
import { FIRST_VISIT } from "../examples/examples.ts";
import { keepDraft, takeDraft } from "./draft.ts";
import { plainFragment, readFragment, type State, shortestFragment } from "./link.ts";
import { notice, warn } from "./notice.ts";
import { selectedCell } from "./selection.ts";
import { state } from "./state.ts";

/** A state with more text than this is packed. */
const PLAIN_LIMIT = 2000;
/** Chromium drops longer URLs. */
export const URL_LIMIT = 2_000_000;
/** Browsers refuse more than about 100 history changes in 10 s. Past a burst, writes wait their turn. */
const BURST = { writes: 50, ms: 10_000 };
const DELAY_MS = 250;

let recentWrites: number[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
/** Grows with every read and write, so that a slow one can tell that it has been overtaken. */
let turn = 0;

const isShort = ({ grammar, input, other = "", accept = [], reject = [] }: State) =>
  [grammar, input, other, ...accept, ...reject].reduce((sum, text) => sum + text.length, 0) <= PLAIN_LIMIT;

function cancelPending(): number {
  clearTimeout(timer);
  timer = undefined;
  return ++turn;
}

async function write(): Promise<void> {
  const mine = cancelPending();
  const current = state.peek();
  const fragment = isShort(current) ? plainFragment(current) : await shortestFragment(current);
  if (mine !== turn) return;
  recentWrites.push(performance.now());
  // What no URL can hold goes in the history entry, which also outlives a reload.
  if (fragment.length > URL_LIMIT) history.replaceState(current, "", "#");
  else history.replaceState(null, "", `#${fragment}`);
}

function scheduleWrite(current: State): void {
  recentWrites = recentWrites.filter((time) => performance.now() - time < BURST.ms);
  if (isShort(current) && recentWrites.length < BURST.writes) void write();
  else timer ??= setTimeout(write, DELAY_MS);
}

async function read(): Promise<void> {
  const mine = cancelPending();
  try {
    const next = await readFragment(location.hash.slice(1), history.state ?? FIRST_VISIT);
    if (mine !== turn) return;
    notice.value = undefined;
    state.value = next;
  } catch (error) {
    if (mine !== turn) return;
    warn((error as Error).message);
    scheduleWrite(state.peek());
  }
}

export async function followAddress(): Promise<void> {
  const draft = takeDraft();
  if (draft) state.value = draft;
  else await read();
  effect(() => scheduleWrite(state.value));
  addEventListener("hashchange", read);
  addEventListener("pagehide", () => {
    if (timer !== undefined || !isShort(state.peek())) keepDraft(state.peek());
  });
  // A page that comes back from the browser's cache still has its state.
  addEventListener("pageshow", (event) => event.persisted && takeDraft());
}

/** Replaces the user's work, which both the Undo button and the browser's Back button bring back. */
export async function replaceWork(next: State, message: string): Promise<void> {
  const before = state.peek();
  await write();
  history.pushState(null, "");
  selectedCell.value = undefined;
  state.value = next;
  const undo = () => void replaceWork(before, "Your earlier work is back.");
  notice.value = { kind: "info", message, action: { label: "Undo", run: undo } };
}
