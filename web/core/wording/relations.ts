// Where the signs stand in an operator-precedence parser's stack, for the page and the command line alike.
import type { Relation, Step } from "../../engine/types.ts";

/**
 * The sign to write before the symbol `at`. The engine gives each terminal's relation to the terminal below.
 * A nonterminal between the two goes after the sign, so that ⋖ stands where the handle begins.
 */
export function relationBefore(relations: Step["relations"], at: number): Relation | undefined {
  if (!relations || at === 0) return undefined;
  const own = relations[at];
  if (!own) return relations[at + 1] ?? undefined;
  return at === 1 || relations[at - 1] ? own : undefined;
}
