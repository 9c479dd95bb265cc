// Reads a long list from the engine a page at a time, as its items are drawn.
import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Outcome } from "../../engine/client.ts";
import type { Op } from "../../engine/types.ts";
import { notice } from "../store/notice.ts";
import { retries, retry } from "./engines.ts";
import { useGrammar } from "./grammar.ts";
import type { Watch } from "./QueryCache.ts";
import { type Gives, queryCache, requestOf, type Takes } from "./queries.ts";
import { type Query, useQuery } from "./useQuery.ts";
import { useStable } from "./useStable.ts";

const PAGE_SIZE = 50;
const PAGES_KEPT = 40;

const pageOf = <T>(takes: T, page: number) => ({ ...takes, from: page * PAGE_SIZE, count: PAGE_SIZE });

/** A list's first page, which also gives its length. `usePages` finds the same page in the cache. */
export const useFirstPage = <O extends Op>(op: O, takes: Takes<O>, wanted = true): Query<O> =>
  useQuery(op, pageOf(takes, 0), wanted);

export interface Pages<T> {
  /** The item, if it has been loaded. If not, it is fetched and the calling component is drawn again. */
  at(index: number): T | undefined;
}

/** `itemsOf` picks the list out of a reply. */
export function usePages<O extends Op, T>(
  op: O,
  takes: Takes<O>,
  itemsOf: (reply: Gives<O>) => T[],
): Pages<T> {
  const grammar = useGrammar();
  const asked = useStable(takes);
  // The old list stays until the first page of the new one comes, so that typing does not flicker.
  const shown = useRef(new Map<number, { outcome: Outcome<O>; items: T[] }>());
  // The last two pages that were drawn from, which is as many as fit on the screen.
  const visible = useRef<number[]>([]);

  const pages = useMemo(() => {
    const watches = new Map<number, Watch<O>>();
    const loaded: typeof shown.current = new Map();
    const arrivals = signal(0);
    // One request at a time: the redraw after each asks for what is still missing, so a fast scroll leaves no
    // queue of pages that are no longer visible. After a failure, nothing more is asked until a retry.
    let mayLoad = true;

    function take(page: number, outcome: Outcome<O>) {
      shown.current = loaded;
      if (!outcome.ok) return;
      loaded.set(page, { outcome, items: itemsOf(outcome as Gives<O>) });
      for (const old of [...loaded.keys()].slice(0, -PAGES_KEPT)) {
        loaded.delete(old);
        watches.get(old)?.stop();
        watches.delete(old);
      }
      mayLoad = true;
    }

    function onReply(page: number) {
      const outcome = watches.get(page)?.outcome();
      if (!outcome || loaded.has(page)) return;
      take(page, outcome);
      if (!outcome.ok) {
        const action = { label: "Try again", run: retry };
        notice.value = { kind: "alert", message: outcome.error.message, action };
      }
      arrivals.value += 1;
    }

    function load(page: number) {
      mayLoad = false;
      const watch = queryCache.watch(requestOf(op, grammar, pageOf(asked, page)), {
        onReply: () => onReply(page),
        previous: shown.current.get(page)?.outcome as Outcome | undefined,
        isVisible: () => visible.current.includes(page),
      });
      watches.set(page, watch);
      const cached = watch.outcome();
      if (cached?.ok) take(page, cached);
      // Reporting a failure writes signals, which must wait until drawing is over.
      else if (cached) queueMicrotask(() => onReply(page));
    }

    return {
      at(index: number) {
        void arrivals.value;
        const page = Math.floor(index / PAGE_SIZE);
        if (!visible.current.includes(page)) visible.current = [...visible.current.slice(-1), page];
        if (mayLoad && !loaded.has(page)) load(page);
        return shown.current.get(page)?.items[index % PAGE_SIZE];
      },
      stop() {
        mayLoad = false;
        for (const watch of watches.values()) watch.stop();
        watches.clear();
      },
    };
  }, [op, grammar, asked, retries.value]);

  useLayoutEffect(() => pages.stop, [pages]);
  return pages;
}

/** The row at `index`. While that is being fetched, the previous row stays on the screen. */
export function useHeldRow<Row>(pages: Pages<Row>, index: number): Row | undefined {
  const held = useRef<Row | undefined>(undefined);
  held.current = pages.at(index) ?? held.current;
  return held.current;
}
