// Asks the engine a question on behalf of a component, and again whenever the question changes.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Outcome } from "../../engine/client.ts";
import type { Op, Operations, Request } from "../../engine/types.ts";
import { attempt, engineFor } from "./engines.ts";
import { type Grammar, incoming, grammar as latest, type Source, useGrammar } from "./grammar.ts";

export type Takes<O extends Op> = Operations[O]["takes"];
export type Gives<O extends Op> = Operations[O]["gives"];

export interface Query<O extends Op> {
  /** The latest reply, with what was asked. While `pending`, it answers an earlier question. */
  answer?: { outcome: Outcome<O>; grammar: Grammar; asked: Takes<O> };
  /** The same reply, if it is not an error. */
  result?: Gives<O>;
  pending: boolean;
}

export function ask<O extends Op>(op: O, grammar: Source, takes: Takes<O>, abort?: AbortSignal) {
  return engineFor(op).call(
    { ...takes, op, grammar: grammar.text, notation: grammar.chosen } as Request<O>,
    abort,
  );
}

/** The questions with which a view or the verdicts begin, and that bear most of the work. */
const OPENING: Op[] = ["classify", "table", "states", "sets", "parse"];

const isSame = (a: Source, b: Source) => a.text === b.text && a.chosen === b.chosen;

interface Asking<O extends Op> {
  source: Source;
  abort: AbortController;
  reply: Promise<Outcome<O>>;
}

function begin<O extends Op>(op: O, source: Source, takes: Takes<O>): Asking<O> {
  const abort = new AbortController();
  return { source, abort, reply: ask(op, source, takes, abort.signal) };
}

/** While `wanted` is false, nothing is asked and there is no answer. */
export function useQuery<O extends Op>(op: O, takes: Takes<O>, wanted = true): Query<O> {
  const grammar = useGrammar();
  const key = `${attempt.value} ${op} ${JSON.stringify(takes)}`;
  const [answer, setAnswer] = useState<Query<O>["answer"] & { key: string }>();
  // An opening question is put to a new text while another worker is still reading that.
  const ahead = useRef<Asking<O>>(undefined);
  const shown = useRef(grammar);
  shown.current = grammar;

  // These are layout effects because any other kind waits for a frame, and a view's questions come in chains.
  useLayoutEffect(() => {
    if (!wanted || !OPENING.includes(op)) return;
    const drop = () => {
      ahead.current?.abort.abort();
      ahead.current = undefined;
    };
    const stop = incoming.subscribe((source) => {
      drop();
      if (source && shown.current === latest.peek() && !isSame(source, shown.current)) {
        ahead.current = begin(op, source, takes);
      }
    });
    return () => {
      stop();
      drop();
    };
  }, [key, wanted]);

  useLayoutEffect(() => {
    if (!wanted) return setAnswer(undefined);
    const early = ahead.current && isSame(ahead.current.source, grammar) ? ahead.current : undefined;
    if (early) ahead.current = undefined;
    const { abort, reply } = early ?? begin(op, grammar, takes);
    void reply.then((outcome) => {
      if (!abort.signal.aborted) setAnswer({ outcome, grammar, asked: takes, key });
    });
    return () => abort.abort();
  }, [grammar, key, wanted]);

  if (!wanted) return { pending: false };
  return {
    answer,
    result: answer?.outcome.ok ? (answer.outcome as Gives<O>) : undefined,
    pending: answer?.key !== key || answer.grammar !== grammar,
  };
}
