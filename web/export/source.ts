// Where an export gets its facts: an engine, on this thread or another, that holds one grammar.
import type { Layout } from "../core/graphs/layout.ts";
import type { Op, Operations, ReadResult, Window } from "../engine/types.ts";

export interface Source {
  read: ReadResult;
  /** Rejects with an error whose `cause` is the engine's. */
  ask<O extends Op>(op: O, takes: Operations[O]["takes"]): Promise<Operations[O]["gives"]>;
  /** Runs Graphviz. */
  layOut(dot: string): Promise<Layout>;
}

/** Each request carries the whole grammar, so a long list is read in windows that grow. */
const WINDOW = { first: 200, most: 3200 };

const isLimit = (error: unknown) =>
  error instanceof Error && (error.cause as { code?: string } | undefined)?.code === "limit";

/** Every item of a list that the engine gives by windows. The window shrinks for good when a reply is too large. */
export async function* paged<T>(total: number, window: (range: Window) => Promise<T[]>): AsyncGenerator<T> {
  let { first: count, most } = WINDOW;
  for (let from = 0; from < total; ) {
    try {
      yield* await window({ from, count });
      from += count;
      count = Math.min(2 * count, most);
    } catch (error) {
      if (count === 1 || !isLimit(error)) throw error;
      count = most = Math.ceil(count / 4);
    }
  }
}
