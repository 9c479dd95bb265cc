// Fills in the grammar of a state that has only a seed, by asking the engine to generate it.

import type { Op, Reply, Request } from "../../engine/types.ts";
import type { State } from "../state.ts";
import { withFields } from "../state.ts";
import { attemptOf, isParsing, topicOf } from "./exercise.ts";

type Outcome<O extends Op> = Extract<Reply<O>, { ok: true }> | { ok: false; error: { message: string } };

/** An engine on this thread or in a worker. */
export interface SeedEngine {
  call<O extends Op>(request: Request<O>): Outcome<O> | Promise<Outcome<O>>;
}

/** Any other state is given back as it is. Throws an Error, worded for the user, if the engine fails. */
export async function withGrammarOfSeed(state: State, engine: () => SeedEngine): Promise<State> {
  const { seed } = state.exercises;
  if (seed === undefined || state.document.grammar !== "") return state;
  const topic = topicOf(state);
  const invented = await engine().call({ op: "invent", grammar: "", ...topic, seed });
  if (!invented.ok) throw new Error(invented.error.message);
  const grammar = invented.grammar.trimEnd();
  const next = withFields(state, { grammar, notation: undefined });
  if (!isParsing(topic)) return next;
  const set = await engine().call({ op: "exercise", grammar, ...attemptOf(next, {}) });
  return withFields(next, { input: (set.ok && set.position?.input) || next.document.input });
}
