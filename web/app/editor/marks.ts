// Lists where each symbol is written in the text, from the `marks` of the engine's `read` reply.
import { MARK_KINDS, type Range } from "../../engine/types.ts";
import type { Grammar } from "../queries/grammar.ts";

export interface Mention extends Range {
  kind: "terminal" | "nonterminal";
  /** Into the grammar's terminals or nonterminals. */
  index: number;
}

/** Each place where a symbol is written, in order. */
export function* mentions({ marks = [] }: Grammar): Generator<Mention> {
  for (let at = 0; at < marks.length; at += 4) {
    const kind = MARK_KINDS[marks[at + 2] ?? 0];
    const index = marks[at + 3] ?? -1;
    if (index >= 0 && (kind === "terminal" || kind === "nonterminal")) {
      yield { from: marks[at] ?? 0, to: marks[at + 1] ?? 0, kind, index };
    }
  }
}
