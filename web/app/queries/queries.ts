// Puts questions to the engine, and a component's to a new text while another worker is still reading that.
//
// A view asks in a chain, each part once the part around it has its answer. Asked ahead, the whole chain is
// answered by the time it is drawn, and takes one frame.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Outcome } from "../../engine/client.ts";
import type { Op, Operations, Request } from "../../engine/types.ts";
import { engineFor } from "./engines.ts";
import { incoming, grammar as latest, type Source, useGrammar } from "./grammar.ts";

export type Takes<O extends Op> = Operations[O]["takes"];

export function ask<O extends Op>(op: O, grammar: Source, takes: Takes<O>, abort?: AbortSignal) {
  return engineFor(op).call(
    { ...takes, op, grammar: grammar.text, notation: grammar.chosen } as Request<O>,
    abort,
  );
}

/** Searches are left out, since one could hold up the answer that its view begins with. */
const ASKED_AHEAD: Op[] = [
  ...(["classify", "table", "states", "sets", "parse"] as const),
  ...(["rule-sets", "suffixes", "rounds", "sets-k", "tokens", "steps", "tree", "derivation"] as const),
];

const isSame = (a: Source, b: Source) => a.text === b.text && a.chosen === b.chosen;

interface Asking<O extends Op> {
  source: Source;
  takes: string;
  abort: AbortController;
  reply: Promise<Outcome<O>>;
}

/**
 * `standing` gives what the component would ask of a new text, and `key` changes when that is no longer wanted.
 * The function that comes back is `ask`, except that it takes up what was asked ahead.
 */
export function useAhead<O extends Op>(op: O, key: string, standing: () => Takes<O>[]) {
  const now = { grammar: useGrammar(), standing };
  const shown = useRef(now);
  shown.current = now;
  const ahead = useRef<Asking<O>[]>([]);

  useLayoutEffect(() => {
    if (!ASKED_AHEAD.includes(op)) return;
    const drop = () => {
      for (const { abort } of ahead.current.splice(0)) abort.abort();
    };
    const stop = incoming.subscribe((source) => {
      drop();
      const { grammar, standing } = shown.current;
      if (!source || grammar !== latest.peek() || isSame(source, grammar)) return;
      ahead.current = standing().map((takes) => {
        const abort = new AbortController();
        return { source, takes: JSON.stringify(takes), abort, reply: ask(op, source, takes, abort.signal) };
      });
    });
    return () => {
      stop();
      drop();
    };
  }, [key]);

  return (source: Source, takes: Takes<O>, abort: AbortSignal): Promise<Outcome<O>> => {
    const text = JSON.stringify(takes);
    const early = ahead.current.find((each) => each.takes === text && isSame(each.source, source));
    if (!early) return ask(op, source, takes, abort);
    ahead.current = ahead.current.filter((each) => each !== early);
    abort.addEventListener("abort", () => early.abort.abort());
    return early.reply;
  };
}
