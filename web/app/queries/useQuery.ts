// Asks the engine a question on behalf of a component, and again whenever the question or the grammar changes.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Outcome } from "../../engine/client.ts";
import type { Op } from "../../engine/types.ts";
import { retries } from "./engines.ts";
import { type Grammar, useGrammar } from "./grammar.ts";
import { type Gives, queryCache, requestOf, type Takes } from "./queries.ts";
import { useStable } from "./useStable.ts";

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
  const asked = useStable(takes);
  const latest = useRef<Query<O>["answer"]>(undefined);
  const [, setReplies] = useState(0);

  const watch = useMemo(() => {
    if (!wanted) return undefined;
    return queryCache.watch(requestOf(op, grammar, asked), {
      onReply: () => setReplies((replies) => replies + 1),
      previous: latest.current?.outcome as Outcome | undefined,
    });
  }, [op, grammar, asked, wanted, retries.value]);
  useLayoutEffect(() => watch?.stop, [watch]);

  const outcome = watch?.outcome();
  if (!wanted) latest.current = undefined;
  else if (outcome) latest.current = { outcome, grammar, asked };
  const answer = latest.current;
  return {
    answer,
    result: answer?.outcome.ok ? (answer.outcome as Gives<O>) : undefined,
    pending: wanted && !outcome,
  };
}
