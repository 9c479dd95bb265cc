// `sentential table`: the numbered rules and a method's table.
import { isTopDown, METHODS } from "../app/catalog.ts";
import { count } from "../app/text.ts";
import { shortAction, tableSummary } from "../app/wording.ts";
import type { Method, ReadResult, TableResult } from "../engine/types.ts";
import { type CommonOptions, ruleText, whole, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { align, print, printJsonWith } from "./terminal.ts";

type Row = TableResult["rows"][number];

/** A table with more columns than this is mostly blank and fits no screen, so it is listed by row. */
const MOST_COLUMNS = 40;

const cellText = ({ cells }: Row, symbol: string): string =>
  Object.hasOwn(cells, symbol) ? (cells[symbol] ?? []).map(shortAction).join("/") : "";

function* lines(
  read: ReadResult,
  method: Method,
  totals: TableResult,
  rows: Iterable<Row>,
): Generator<string> {
  yield* align(
    read.rules.map((_, index) => [String(index + 1), ruleText(read, index + 1)]),
    [0],
  );
  yield "";
  const topDown = isTopDown(method);
  const [actions, gotos] = [[...read.terminals, "$"], topDown ? [] : read.nonterminals];
  const columns = [...actions, ...gotos];
  if (columns.length <= MOST_COLUMNS) {
    const line = (label: string, cell: (symbol: string) => string) => [
      label,
      "│",
      ...actions.map(cell),
      ...(topDown ? [] : ["│", ...gotos.map(cell)]),
    ];
    const body = [...rows].map((row) => line(row.label, (symbol) => cellText(row, symbol)));
    yield* align([line(topDown ? "" : "State", (symbol) => symbol), ...body], topDown ? [] : [0]);
    yield "";
  } else {
    for (const row of rows) {
      yield topDown ? row.label : `State ${row.label}`;
      const filled = columns.filter((symbol) => Object.hasOwn(row.cells, symbol));
      yield* align(filled.map((symbol) => ["", symbol, cellText(row, symbol)]));
      yield "";
    }
  }
  const conflicts =
    topDown && totals.conflicts.cells > 0 ? ` · ${count(totals.conflicts.cells, "conflict")}` : "";
  yield `${METHODS[method].label} table: ${tableSummary(totals)}${conflicts}`;
}

export const table = (path: string, options: CommonOptions & { method: Method }): Promise<void> =>
  withGrammar(path, options, async ({ read, ask }) => {
    const { method, json } = options;
    const totals = ask("table", { method, count: 1 });
    const rows = whole(totals.total, (range) => ask("table", { method, ...range }).rows);
    await (json ? printJsonWith(totals, "rows", rows) : print(lines(read, method, totals, rows)));
    return EXIT.yes;
  });
