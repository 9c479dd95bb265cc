// Finds the user's `%recover` routine for a cell of a table.

import { hasLl1Table, isLr, isTopDown } from "../../../core/catalog.ts";
import type { Method, Routine } from "../../../engine/types.ts";
import type { Grammar } from "../../queries/grammar.ts";
import type { Cell } from "../../store/selection.ts";

export const takesRoutines = (method: Method): boolean => hasLl1Table(method) || isLr(method);

/** An LL routine names its row by a nonterminal, and an LR routine by a state. */
export function routineAt(grammar: Grammar, method: Method, { row, symbol }: Cell): Routine | undefined {
  if (!takesRoutines(method)) return undefined;
  const name = isTopDown(method) ? grammar.nonterminals[row] : row;
  return grammar.routines.find((routine) => routine.row === name && routine.symbol === symbol);
}

export const routineText = ({ remedy, terminal }: Routine): string =>
  terminal === undefined ? remedy : `${remedy} ${terminal}`;
