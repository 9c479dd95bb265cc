// Asks the engine a question on behalf of a component, and again whenever the question changes.
import { useEffect, useState } from "preact/hooks";
import type { Outcome } from "../../engine/client.ts";
import type { Op, Operations, Request } from "../../engine/types.ts";
import { attempt, engineFor } from "./engines.ts";
import { type Grammar, useGrammar } from "./grammar.ts";

export type Takes<O extends Op> = Operations[O]["takes"];
export type Gives<O extends Op> = Operations[O]["gives"];

export interface Query<O extends Op> {
  /** The latest reply, with what was asked. While `pending`, it answers an earlier question. */
  answer?: { outcome: Outcome<O>; grammar: Grammar; asked: Takes<O> };
  /** The same reply, if it is not an error. */
  result?: Gives<O>;
  pending: boolean;
}

export function ask<O extends Op>(op: O, grammar: Grammar, takes: Takes<O>, abort?: AbortSignal) {
  return engineFor(op).call(
    { ...takes, op, grammar: grammar.text, notation: grammar.chosen } as Request<O>,
    abort,
  );
}

/** While `wanted` is false, nothing is asked and there is no answer. */
export function useQuery<O extends Op>(op: O, takes: Takes<O>, wanted = true): Query<O> {
  const grammar = useGrammar();
  const key = `${attempt.value} ${op} ${JSON.stringify(takes)}`;
  const [answer, setAnswer] = useState<Query<O>["answer"] & { key: string }>();

  useEffect(() => {
    if (!wanted) return setAnswer(undefined);
    const abort = new AbortController();
    void ask(op, grammar, takes, abort.signal).then((outcome) => {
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
