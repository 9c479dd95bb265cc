// Keeps the work on an embedded exercise over a reload, in the tab's session storage, where a frame may use that.
import { effect } from "@preact/signals";
import { hasAnswers } from "../../core/exercises/exercise.ts";
import { plainFragment, readQuery } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { state } from "../store/state.ts";

const keyOf = (original: State) => `sentential-exercise ${plainFragment(original)}`;

export function progressOn(original: State): State | undefined {
  try {
    const { version, link } = JSON.parse(sessionStorage.getItem(keyOf(original)) ?? "");
    return version === 1 ? readQuery(new URLSearchParams(link)) : undefined;
  } catch {
    return undefined;
  }
}

export function keepProgress(original: { peek(): State }): void {
  effect(() => {
    const now = state.value;
    const isWorked = now !== original.peek() && hasAnswers(now);
    try {
      if (isWorked)
        sessionStorage.setItem(
          keyOf(original.peek()),
          JSON.stringify({ version: 1, link: plainFragment(now) }),
        );
      else sessionStorage.removeItem(keyOf(original.peek()));
    } catch {
      // The storage is blocked or full. "Open in Sentential" and "Hand in" still carry the answers.
    }
  });
}
