// How a parsing table is laid out: what its cells say, and how wide its columns are.

import { hasRelationTable, isLr, isTopDown } from "../../../core/catalog.ts";
import { inSet } from "../../../core/text.ts";
import { shortAction } from "../../../core/wording/results.ts";
import { gotoSymbols, ruleNumbers } from "../../../engine/rules.ts";
import type { Action, Method, TableResult } from "../../../engine/types.ts";
import { type Grammar, ruleOf } from "../../queries/grammar.ts";
import { routineText, takesRoutines } from "./routines.ts";

/** A cell writes out at most this many rules, one to a line. */
export const MOST_LINES = 3;

/** In pixels, for the 14px monospaced font of table.css. */
const CHARACTER = 8.4;
const PADDING = 18;
/** The signs of precedence are drawn larger. */
const RELATION_SIZE = 20 / 14;

const LONGEST_RULE = 36;
const WIDEST_COLUMN = 40;

export function actionsAt(row: TableResult["rows"][number] | undefined, symbol: string): Action[] {
  return (row && Object.hasOwn(row.cells, symbol) && row.cells[symbol]) || [];
}

export function columnsOf(grammar: Grammar, method: Method, table: TableResult): string[] {
  return table.columns ?? [...grammar.terminals, "$", ...(isLr(method) ? gotoSymbols(grammar) : [])];
}

/** The symbols that label the rows of an LL or a precedence table. */
export const rowNames = ({ nonterminals, terminals }: Grammar, method: Method): string[] =>
  isTopDown(method) ? nonterminals : [...terminals, "$"];

/** A row's label has room for no more of its context than this. */
const MOST_CONTEXT = 8;

export const contextText = (context: string[]): string =>
  `{${context.slice(0, MOST_CONTEXT).map(inSet).join(", ")}${context.length > MOST_CONTEXT ? ", …" : ""}}`;

export interface Layout {
  columns: string[];
  columnIndex: Map<string, number>;
  widths: number[];
  labelWidth: number;
  /** Whether an LL table has room for whole rules in place of their numbers. */
  writesRules: boolean;
}

export function layOut(grammar: Grammar, method: Method, table: TableResult): Layout {
  const topDown = isTopDown(method);
  const columns = columnsOf(grammar, method, table);
  const ruleLength = (number: number) => {
    const { lhs = "", rhs = [] } = ruleOf(grammar, number) ?? {};
    return lhs.length + 3 + (rhs.join(" ").length || 1);
  };
  const writesRules =
    topDown &&
    table.total <= table.rows.length &&
    ruleNumbers(grammar).every((rule) => ruleLength(rule) <= LONGEST_RULE);

  // Rows beyond the sample may hold any action, or two if the table has conflicts.
  const oneAction = String(Math.max(table.total, grammar.rules.length)).length + 1;
  const unseen =
    table.total <= table.rows.length ? 3 : table.conflicts.cells > 0 ? 2 * oneAction + 3 : oneAction;
  const size = hasRelationTable(method) ? RELATION_SIZE : 1;
  const cellLength = (actions: Action[]) =>
    writesRules
      ? Math.max(0, ...actions.slice(0, MOST_LINES).map((action) => ruleLength(Number(action))))
      : actions.slice(0, MOST_LINES).map(shortAction).join(" / ").length * size;
  const width = (length: number) => Math.ceil(Math.min(length, WIDEST_COLUMN) * CHARACTER + PADDING);

  const cellLengths = new Map<string, number>();
  for (const { cells } of table.rows) {
    for (const [symbol, actions] of Object.entries(cells)) {
      // A single action always fits the width that is reserved for the rows that have not been loaded.
      if (actions.length === 1 && unseen >= oneAction && !writesRules) continue;
      cellLengths.set(symbol, Math.max(cellLengths.get(symbol) ?? 0, cellLength(actions)));
    }
  }

  // What recovery writes in the empty cells of a column.
  const remedyLengths = new Map(
    table.rows.flatMap(({ synch = [] }) => synch.map((symbol) => [symbol, "synch".length])),
  );
  for (const routine of takesRoutines(method) ? grammar.routines : []) {
    remedyLengths.set(
      routine.symbol,
      Math.max(remedyLengths.get(routine.symbol) ?? 0, routineText(routine).length),
    );
  }

  const inContext = table.rows.flatMap(({ label, context }) =>
    context ? `${label} ${contextText(context)}` : [],
  );
  const labels = isLr(method) ? ["State", String(table.total)] : [...rowNames(grammar, method), ...inContext];
  return {
    columns,
    columnIndex: new Map(columns.map((symbol, index) => [symbol, index])),
    writesRules,
    labelWidth: width(
      Math.min(
        labels.reduce((most, label) => Math.max(most, label.length), 3),
        inContext.length > 0 ? 32 : 20,
      ),
    ),
    widths: columns.map((symbol) =>
      width(Math.max(symbol.length, unseen, remedyLengths.get(symbol) ?? 0, cellLengths.get(symbol) ?? 0)),
    ),
  };
}
