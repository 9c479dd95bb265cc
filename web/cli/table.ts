// `sentential table`: the numbered rules and a method's table.

import { hasLl1Table, isLr, METHODS } from "../core/catalog.ts";
import { count, inSet } from "../core/text.ts";
import { shortAction, tableSummary } from "../core/wording/results.ts";
import { gotoSymbols, ruleNumbers } from "../engine/rules.ts";
import type { Method, ReadResult, TableResult, Tabling } from "../engine/types.ts";
import { SHEET_FORMATS, type Subject, type TextFormat } from "../export/subjects.ts";
import { type ExportOptions, printExport } from "./export.ts";
import { allItems, type CommonOptions, ruleText, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { align, print, printJsonWith } from "./terminal.ts";

type Row = TableResult["rows"][number];

/** A table with more columns than this is mostly blank and fits no screen, so it is listed by row. */
const MOST_COLUMNS = 40;

function cellText({ cells, synch }: Row, symbol: string): string {
  if (Object.hasOwn(cells, symbol)) return (cells[symbol] ?? []).map(shortAction).join("/");
  return synch?.includes(symbol) ? "synch" : "";
}

const rowName = ({ label, context }: Row): string =>
  context ? `${label} before { ${context.map(inSet).join(", ")} }` : label;

function* lines(
  read: ReadResult,
  method: Method,
  totals: TableResult,
  rows: Iterable<Row>,
): Generator<string> {
  yield* align(
    ruleNumbers(read).map((rule) => [String(rule), ruleText(read, rule)]),
    [0],
  );
  yield "";
  const hasStates = isLr(method);
  const [actions, gotos] = [totals.columns ?? [...read.terminals, "$"], hasStates ? gotoSymbols(read) : []];
  const columns = [...actions, ...gotos];
  if (columns.length <= MOST_COLUMNS) {
    const line = (label: string, cell: (symbol: string) => string) => [
      label,
      "│",
      ...actions.map(cell),
      ...(hasStates ? ["│", ...gotos.map(cell)] : []),
    ];
    const body = [...rows].map((row) => line(rowName(row), (symbol) => cellText(row, symbol)));
    yield* align([line(hasStates ? "State" : "", (symbol) => symbol), ...body], hasStates ? [0] : []);
    yield "";
  } else {
    for (const row of rows) {
      yield hasStates ? `State ${row.label}` : rowName(row);
      const filled = columns.filter((symbol) => cellText(row, symbol) !== "");
      yield* align(filled.map((symbol) => ["", symbol, cellText(row, symbol)]));
      yield "";
    }
  }
  const conflicts =
    !hasStates && totals.conflicts.cells > 0 ? ` · ${count(totals.conflicts.cells, "conflict")}` : "";
  const name = totals.k
    ? `${totals.strong ? "Strong" : "Full"} LL(${totals.k})`
    : METHODS[hasLl1Table(method) ? "ll1" : method].label;
  yield `${name} table: ${tableSummary(totals)}${conflicts}`;
}

function subjectFor(format: TextFormat, { method, k, synch }: Tabling & { synch?: boolean }): Subject {
  if (SHEET_FORMATS.includes(format)) return { kind: "table", method, k, synch };
  if (isLr(method)) return { kind: "automaton", method };
  throw new Error(`--format ${format} draws an automaton, which only the LR methods have.`);
}

export const table = (
  path: string,
  options: CommonOptions & ExportOptions & Partial<Tabling> & { synch?: boolean },
): Promise<void> =>
  withGrammar(path, options, async (grammar) => {
    const { read, ask, method } = grammar;
    const { k, synch, json, format, fragment } = options;
    if (format) {
      await printExport(grammar, subjectFor(format, { method, k, synch }), format, fragment);
      return EXIT.yes;
    }
    const totals = ask("table", { method, k, count: 1 });
    const rows = allItems(totals.total, (range) => ask("table", { method, k, synch, ...range }).rows);
    await (json ? printJsonWith(totals, "rows", rows) : print(lines(read, method, totals, rows)));
    return EXIT.yes;
  });
