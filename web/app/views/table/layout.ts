// How a parsing table is laid out: what its cells say, and how wide its columns are.
import type { Action, Method, TableResult } from "../../../engine/types.ts";
import { isTopDown } from "../../catalog.ts";
import { type Grammar, ruleOf } from "../../state/grammar.ts";
import { shortAction } from "../../wording.ts";

/** How many rows are asked for with a table's totals. The columns are sized to them. */
export const SAMPLE_ROWS = 50;

/** A cell writes out at most this many rules, one to a line. */
export const MOST_LINES = 3;

/** In pixels, for the 14px monospaced font of table.css. */
const CHARACTER = 8.4;
const PADDING = 18;

const LONGEST_RULE = 36;
const WIDEST_COLUMN = 40;

export function actionsAt(row: TableResult["rows"][number] | undefined, symbol: string): Action[] {
  return (row && Object.hasOwn(row.cells, symbol) && row.cells[symbol]) || [];
}

export interface Layout {
  columns: string[];
  widths: number[];
  labelWidth: number;
  /** Whether an LL table has room for whole rules in place of their numbers. */
  writesRules: boolean;
}

export function layOut(grammar: Grammar, method: Method, table: TableResult): Layout {
  const topDown = isTopDown(method);
  const columns = topDown ? grammar.symbols.slice(0, grammar.terminals.length + 1) : grammar.symbols;
  const ruleLength = (number: number) => {
    const { lhs = "", rhs = [] } = ruleOf(grammar, number) ?? {};
    return lhs.length + 3 + (rhs.join(" ").length || 1);
  };
  const writesRules =
    topDown &&
    table.total <= table.rows.length &&
    grammar.rules.every((_, index) => ruleLength(index + 1) <= LONGEST_RULE);

  // Rows beyond the sample may hold any action, or two if the table has conflicts.
  const oneAction = String(Math.max(table.total, grammar.rules.length)).length + 1;
  const unseen =
    table.total <= table.rows.length ? 3 : table.conflicts.cells > 0 ? 2 * oneAction + 3 : oneAction;
  const cellLength = (actions: Action[]) =>
    writesRules
      ? Math.max(0, ...actions.slice(0, MOST_LINES).map((action) => ruleLength(Number(action))))
      : actions.slice(0, MOST_LINES).map(shortAction).join(" / ").length;
  const width = (length: number) => Math.ceil(Math.min(length, WIDEST_COLUMN) * CHARACTER + PADDING);

  const labels = topDown ? grammar.nonterminals : ["State", String(table.total)];
  return {
    columns,
    writesRules,
    labelWidth: width(
      Math.min(
        labels.reduce((most, label) => Math.max(most, label.length), 3),
        20,
      ),
    ),
    widths: columns.map((symbol) =>
      width(Math.max(symbol.length, unseen, ...table.rows.map((row) => cellLength(actionsAt(row, symbol))))),
    ),
  };
}
