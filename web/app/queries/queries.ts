// The page's one query cache, and how a question about a grammar becomes a request.
import type { Conventions, Notation, Op, Operations, Request } from "../../engine/types.ts";
import { engineFor } from "./engines.ts";
import { type GrammarFields, QueryCache } from "./QueryCache.ts";

export type Takes<O extends Op> = Operations[O]["takes"];
export type Gives<O extends Op> = Operations[O]["gives"];

/** What the engine is given to read. */
export interface Source {
  text: string;
  /** The notation that the user asked for, if any. */
  chosen?: Notation;
  conventions?: Conventions;
  lexer?: string;
}

export const queryCache = new QueryCache(engineFor);

export const grammarFields = ({ text, chosen, conventions, lexer }: Source): GrammarFields => ({
  grammar: text,
  notation: chosen,
  conventions,
  lexer,
});

export const requestOf = <O extends Op>(op: O, source: Source, takes: Takes<O>) =>
  ({ ...takes, op, ...grammarFields(source) }) as Request<O>;

/** Asks once, without the cache. It is for what a click needs; what a view draws comes from useQuery. */
export const ask = <O extends Op>(op: O, source: Source, takes: Takes<O>, abort?: AbortSignal) =>
  engineFor(op).call(requestOf(op, source, takes), abort);
