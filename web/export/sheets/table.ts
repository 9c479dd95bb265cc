// A parsing table as a sheet, with the numbered rules after it where its cells cite them.

import { hasLl1Table, hasRelationTable, isLr, isTopDown, tableName } from "../../core/catalog.ts";
import { shortAction } from "../../core/wording/results.ts";
import { gotoSymbols, ruleCount, ruleNumbers } from "../../engine/rules.ts";
import type { Action, ReadResult, TableResult, Tabling } from "../../engine/types.ts";
import { paged, type Source } from "../source.ts";
import { either, monospaced, NOTHING, type Phrase, prose, setOf, vocabulary } from "../words.ts";
import type { Column, Sheet, Sheets } from "./sheet.ts";

/** An LL table writes out its rules if none is longer than this, and else their numbers. */
const LONGEST_RULE = 36;

export function numberedRules(read: ReadResult): Sheet {
  const words = vocabulary(read);
  return {
    title: "Rules",
    columns: [{ head: prose("No."), align: "right" }, { head: prose("Rule") }],
    rowCount: ruleCount(read),
    rows: ruleNumbers(read).map((rule) => [prose(rule), words.rule(rule)]),
  };
}

export async function parsingTable(
  { read, ask }: Source,
  { method, k, synch }: Tabling & { synch?: boolean },
): Promise<Sheets> {
  const words = vocabulary(read);
  const totals = await ask("table", { method, k, count: 1 });
  const lr = isLr(method);
  const lookaheads = totals.columns ?? [...read.terminals, "$"];
  const symbols = lr ? [...lookaheads, ...gotoSymbols(read)] : lookaheads;
  const place = new Map(symbols.map((symbol, at) => [symbol, at + 1]));
  const writesRules =
    isTopDown(method) && ruleNumbers(read).every((rule) => monospaced(words.rule(rule)) <= LONGEST_RULE);
  const action = (each: Action) => (writesRules ? words.rule(Number(each)) : prose(shortAction(each)));
  // An LL routine names its row by a nonterminal, and an LR routine by a state.
  const routines = read.routines.filter(({ row }) => (typeof row === "number" ? lr : hasLl1Table(method)));

  function row({ label, context, cells, synch = [] }: TableResult["rows"][number]): Phrase[] {
    const phrases = new Array<Phrase>(symbols.length + 1).fill(NOTHING);
    const follows = context ? setOf(context.map((each) => [words.symbol(each)])) : [];
    phrases[0] = lr ? prose(label) : [words.symbol(label), ...follows];
    for (const symbol of synch) phrases[place.get(symbol) ?? 0] = prose("synch");
    for (const { row, symbol, remedy, terminal } of routines) {
      const at = String(row) === label && place.get(symbol);
      if (at) phrases[at] = [...prose(remedy), ...(terminal === undefined ? [] : [words.symbol(terminal)])];
    }
    for (const [symbol, actions] of Object.entries(cells))
      phrases[place.get(symbol) ?? 0] = either(actions.map(action));
    return phrases;
  }

  const column = (symbol: string, at: number): Column => ({
    head: [words.symbol(symbol)],
    align: "center",
    group: lr ? (at < lookaheads.length ? "ACTION" : "GOTO") : undefined,
  });
  const table: Sheet = {
    title: tableName(method, totals.k),
    grid: true,
    columns: [{ head: lr ? prose("State") : NOTHING, align: "center" }, ...symbols.map(column)],
    rowCount: totals.total,
    rows: paged(totals.total, async (range) =>
      (await ask("table", { method, k, synch, ...range })).rows.map(row),
    ),
  };
  return writesRules || hasRelationTable(method) ? [table] : [table, numberedRules(read)];
}
