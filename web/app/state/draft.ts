// Carries the state over a reload that comes before the address has caught up with it.
//
// Packing is asynchronous, so it cannot be done while the page closes. And a reload has already taken
// its copy of the history entry by then, so the state goes to the tab's session storage.
import { currentEntry, putEntry } from "./entries.ts";
import { isFramed } from "./framed.ts";
import type { State } from "./link.ts";

interface Draft {
  /** A draft without one is of version 1. */
  version?: number;
  /** The fragment that the page had when it closed. */
  hash: string;
  state: State;
}

const KEY = `sentential-draft ${location.pathname}`;

export function keepDraft(state: State): void {
  // Frames share their page's storage, and would take each other's drafts.
  if (isFramed) return;
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ version: 1, hash: location.hash, state } satisfies Draft));
  } catch {
    // Storage is full or forbidden. The history entry still serves Back and Forward.
    putEntry({ ...currentEntry(), state });
  }
}

/** The state that this same page had when it closed, once. */
export function takeDraft(): State | undefined {
  if (isFramed) return undefined;
  try {
    const draft: Draft | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    sessionStorage.removeItem(KEY);
    const [{ type }] = performance.getEntriesByType("navigation") as [PerformanceNavigationTiming];
    const isSamePage = type === "reload" || (type === "back_forward" && draft?.hash === location.hash);
    return isSamePage && (draft?.version ?? 1) === 1 ? draft?.state : undefined;
  } catch {
    return undefined;
  }
}
