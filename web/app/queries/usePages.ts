// Reads a long list from the engine a page at a time, as its items are drawn.
import { signal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Op } from "../../engine/types.ts";
import { notice } from "../store/notice.ts";
import { attempt, retry } from "./engines.ts";
import { useGrammar } from "./grammar.ts";
import { type Takes, useAhead } from "./queries.ts";
import type { Gives } from "./useQuery.ts";

const PAGE_SIZE = 50;
const PAGES_KEPT = 40;

export interface Pages<T> {
  /** The item, if it is at hand. If not, it is fetched and the calling component is drawn again. */
  at(index: number): T | undefined;
}

export function usePages<O extends Op, T>(op: O, takes: Takes<O>, items: (reply: Gives<O>) => T[]): Pages<T> {
  const grammar = useGrammar();
  const key = `${attempt.value} ${op} ${JSON.stringify(takes)}`;
  // The old list stays until the first page of the new one comes, so that typing does not flicker.
  const shown = useRef(new Map<number, T[]>());
  const windowOf = (page: number) => ({ ...takes, from: page * PAGE_SIZE, count: PAGE_SIZE });
  // The last two pages that were drawn from, which is as many as are in sight.
  const inSight = useRef<number[]>([]);
  const askNow = useAhead(op, key, () => inSight.current.map(windowOf));

  const pages = useMemo(() => {
    const loaded = new Map<number, T[]>();
    const arrivals = signal(0);
    const abort = new AbortController();
    // One request at a time: the redraw after each asks for what is still missing, so a fast scroll
    // leaves no queue of pages that are no longer in sight.
    let ready = true;

    async function load(page: number) {
      ready = false;
      await Promise.resolve(); // Starting work writes signals, which must wait until drawing is over.
      const outcome = await askNow(grammar, windowOf(page), abort.signal);
      if (abort.signal.aborted) return;
      if (outcome.ok) {
        loaded.set(page, items(outcome as Gives<O>));
        for (const old of [...loaded.keys()].slice(0, -PAGES_KEPT)) loaded.delete(old);
        ready = true;
      } else {
        const action = { label: "Try again", run: retry };
        notice.value = { kind: "alert", message: outcome.error.message, action };
      }
      shown.current = loaded;
      arrivals.value += 1;
    }

    return {
      abort,
      at(index: number) {
        void arrivals.value;
        const page = Math.floor(index / PAGE_SIZE);
        if (!inSight.current.includes(page)) inSight.current = [...inSight.current.slice(-1), page];
        if (ready && !loaded.has(page)) void load(page);
        return shown.current.get(page)?.[index % PAGE_SIZE];
      },
    };
  }, [grammar, key]);

  useEffect(() => () => pages.abort.abort(), [pages]);
  return pages;
}

/** While a far row is being fetched, the last one stays on the screen. */
export function useHeldRow<Row>(pages: Pages<Row>, index: number): Row | undefined {
  const held = useRef<Row | undefined>(undefined);
  held.current = pages.at(index) ?? held.current;
  return held.current;
}
