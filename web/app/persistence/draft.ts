// Carries the state over a reload that comes before the address has caught up with it.
//
// A reload takes its copy of the address when it begins, and the page may go on writing newer ones until it
// closes. So the page cannot know whether the reload has the latest, and always leaves its state in the tab's
// session storage.

import { isShort } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { type Fields, fieldsOf, stateOf } from "../../core/state.ts";
import { isFramed } from "../store/framed.ts";
import { putEntry } from "./history.ts";

interface Draft {
  state: State;
  /** The id under which it is saved. */
  work?: string;
}

interface StoredDraft {
  state: Fields;
  work?: string;
  /** A draft without one is of version 1. */
  version?: number;
  /** The fragment that the page had when it closed. */
  hash: string;
}

const KEY = `sentential-draft ${location.pathname}`;

export function keepDraft(draft: Draft): void {
  // Frames share their page's storage, and would take each other's drafts.
  if (isFramed) return;
  try {
    sessionStorage.setItem(
      KEY,
      JSON.stringify({
        version: 1,
        hash: location.hash,
        state: fieldsOf(draft.state),
        work: draft.work,
      } satisfies StoredDraft),
    );
  } catch {
    // Storage is full or forbidden. The history entry still serves Back and Forward, and the
    // address of a short state is never far behind.
    if (!isShort(draft.state)) putEntry({ ...draft, time: Date.now() });
  }
}

/** Returns the state that this same page had when it closed, and removes it from storage. */
export function takeDraft(): Draft | undefined {
  if (isFramed) return undefined;
  try {
    const draft: StoredDraft | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    sessionStorage.removeItem(KEY);
    const [{ type }] = performance.getEntriesByType("navigation") as [PerformanceNavigationTiming];
    const isSamePage = type === "reload" || (type === "back_forward" && draft?.hash === location.hash);
    return draft && isSamePage && (draft.version ?? 1) === 1
      ? { state: stateOf(draft.state), work: draft.work }
      : undefined;
  } catch {
    return undefined;
  }
}
