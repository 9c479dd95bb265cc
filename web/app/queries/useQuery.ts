// Asks the engine a question on behalf of a component, and again whenever the question changes.
import { useLayoutEffect, useState } from "preact/hooks";
import type { Outcome } from "../../engine/client.ts";
import type { Op, Operations } from "../../engine/types.ts";
import { attempt } from "./engines.ts";
import { type Grammar, useGrammar } from "./grammar.ts";
import { type Takes, useAhead } from "./queries.ts";

export type Gives<O extends Op> = Operations[O]["gives"];

export interface Query<O extends Op> {
  /** The latest reply, with what was asked. While `pending`, it answers an earlier question. */
  answer?: { outcome: Outcome<O>; grammar: Grammar; asked: Takes<O> };
  /** The same reply, if it is not an error. */
  result?: Gives<O>;
  pending: boolean;
}

/** While `wanted` is false, nothing is asked and there is no answer. */
export function useQuery<O extends Op>(op: O, takes: Takes<O>, wanted = true): Query<O> {
  const grammar = useGrammar();
  const key = `${attempt.value} ${op} ${JSON.stringify(takes)}`;
  const [answer, setAnswer] = useState<Query<O>["answer"] & { key: string }>();
  const askNow = useAhead(op, `${wanted} ${key}`, () => (wanted ? [takes] : []));

  // A layout effect, because any other kind waits for a frame, and a view's questions come in chains.
  useLayoutEffect(() => {
    if (!wanted) return setAnswer(undefined);
    const abort = new AbortController();
    void askNow(grammar, takes, abort.signal).then((outcome) => {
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
