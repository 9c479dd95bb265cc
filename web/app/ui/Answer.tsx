// Shows the reply to a query: its result, dimmed while a newer one is on its way, or its error.

import type { ComponentChildren } from "preact";
import { METHODS } from "../../core/catalog.ts";
import type { Failure } from "../../engine/client.ts";
import type { Method, Op } from "../../engine/types.ts";
import { retry } from "../queries/engines.ts";
import { GrammarContext } from "../queries/grammar.ts";
import type { Gives, Takes } from "../queries/queries.ts";
import type { Query } from "../queries/useQuery.ts";
import { update } from "../store/state.ts";

export function FailureNote({ error, method }: { error: Failure; method?: Method }) {
  const interrupted = error.code === "stopped" || error.code === "crashed";
  return (
    <div class={error.code === "stopped" ? "note row" : "note row bad"} role="alert">
      <p>
        {error.code === "limit" && <strong>Too large. </strong>}
        {error.message}
      </p>
      {error.code === "limit" && method && METHODS[method].states === "lr1" && (
        <button type="button" class="button fix" onClick={() => update({ method: "ielr1" })}>
          Use IELR(1), which parses alike with far fewer states
        </button>
      )}
      {interrupted && (
        <button type="button" class="button" onClick={retry}>
          Run again
        </button>
      )}
    </div>
  );
}

interface Props<O extends Op> {
  query: Query<O>;
  children(result: Gives<O>, asked: Takes<O>): ComponentChildren;
}

export function Answer<O extends Op>({ query: { answer, result, pending }, children }: Props<O>) {
  if (answer && !answer.outcome.ok && !pending) {
    // The note may offer another method for the page. That of a generated parser is chosen apart from it.
    const { method, language } = answer.asked as { method?: Method; language?: string };
    return <FailureNote error={answer.outcome.error} method={language ? undefined : method} />;
  }
  if (!answer || !result) return <p class="waiting">Working…</p>;
  return (
    <GrammarContext.Provider value={answer.grammar}>
      <div class="answer" aria-busy={pending}>
        {children(result, answer.asked)}
      </div>
    </GrammarContext.Provider>
  );
}
