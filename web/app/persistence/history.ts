// Writes states to the browser's history, in order, although packing one takes time.

import { addressFragment, isShort } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { fieldsOf, stateOf } from "../../core/state.ts";
import { isFramed } from "../store/framed.ts";

/** Firefox refuses a URL of over 1,048,576 characters, and Chromium one of twice that. */
export const URL_LIMIT = 1_000_000;
/** Browsers refuse more than about 100 history changes in 10 s. Past a burst, writes wait their turn. */
const BURST = { writes: 50, ms: 10_000 };
/** Packing a long state waits for a pause in typing, by when the results of the last key are on show. */
const DELAY_MS = 500;
/** A new address costs the browser a frame or two, which should not come between a key and its results. */
const TYPING_MS = 150;

/** What a history entry holds beside its address. */
export interface Entry {
  /** The id under which its work is saved. */
  work?: string;
  /** When it was written, in milliseconds since 1970. */
  time?: number;
  /** A state that is too long for a URL. Like the address, it survives a reload. */
  state?: State;
}

interface Write extends Entry {
  state: State;
  isNew: boolean;
  /** Whether the grammar's text has changed. */
  isTyped: boolean;
}

let waiting: Write[] = [];
let writing: Write | undefined;
let recentWrites: number[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

export function currentEntry(): Entry {
  const stored = history.state ?? {};
  // Before entries had a version, one was a bare state.
  if ("grammar" in stored) return { state: stateOf(stored) };
  const { work, time, state } = stored;
  return { work, time, state: state && stateOf(state) };
}

/** Without a fragment, the state goes in the entry itself. */
export function putEntry({ work, time, state }: Entry, fragment?: string, isNew = false): void {
  const url = new URL(location.href);
  if (url.searchParams.has("s")) url.searchParams.delete("s");
  url.hash = fragment ?? "";
  const stored = {
    version: 1,
    work,
    time,
    state: fragment === undefined && state ? fieldsOf(state) : undefined,
  };
  try {
    history[isNew && !isFramed ? "pushState" : "replaceState"](stored, "", url);
  } catch {
    // The browser has had too many changes, or too large a one. The next write will have the whole state again.
  }
}

async function writeNext(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const next = writing ? undefined : waiting.shift();
  if (!next) return;
  writing = next;
  const fragment = await addressFragment(next.state);
  if (writing !== next) return;
  writing = undefined;
  recentWrites.push(performance.now());
  putEntry(next, fragment.length > URL_LIMIT ? undefined : fragment, next.isNew);
  await writeNext();
}

/** Queues a write. Unless it makes a new history entry, it replaces the last write in the queue. */
export function writeEntry(write: Write): void {
  const last = waiting.at(-1);
  if (last && !write.isNew) Object.assign(last, write, { isNew: last.isNew });
  else waiting.push(write);
  recentWrites = recentWrites.filter((time) => performance.now() - time < BURST.ms);
  const short = isShort(write.state);
  const mayWrite = recentWrites.length < BURST.writes;
  if (mayWrite && (write.isNew || (short && !write.isTyped))) void writeNext();
  else if (!short || timer === undefined) {
    clearTimeout(timer);
    timer = setTimeout(writeNext, short && mayWrite ? TYPING_MS : DELAY_MS);
  }
}

/** Discards the queued writes. Call it when the user has gone to another history entry. */
export function dropWrites(): void {
  waiting = [];
  writing = undefined;
}
