// Table: the chosen method's table, its conflicts one by one, and the reason for the selected cell.
import { useEffect, useState } from "preact/hooks";
import type { Method, TableResult } from "../../../engine/types.ts";
import { hasLl1Table, isTopDown, tableName } from "../../catalog.ts";
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { Finder, findName } from "../../parts/Finder.tsx";
import { IconButton } from "../../parts/Icon.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { usePages } from "../../state/pages.ts";
import { tabling, usesSynch } from "../../state/parsing.ts";
import { type Cell, selectedCell } from "../../state/selection.ts";
import { update } from "../../state/state.ts";
import { count, number } from "../../text.ts";
import { tableSummary } from "../../wording.ts";
import { CellReason } from "./CellReason.tsx";
import { Grid } from "./Grid.tsx";
import { columnsOf } from "./layout.ts";
import { useTable } from "./useTable.ts";

/** A table of more rows than this gives up height to the explanation under it. */
const FEW_ROWS = 6;

interface Props {
  method: Method;
  table: TableResult;
}

function ConflictStepper({ method, table, selected }: Props & { selected?: Cell }) {
  const total = table.conflicts.cells;
  const pages = usePages("conflicts", { method, k: table.k }, (reply) => reply.conflicts);
  const [last, setLast] = useState(0);
  // The conflict to select once its page has come. A table opens on its first.
  const [wanted, setWanted] = useState(selected ? undefined : 0);
  const isSelected = (index: number) => {
    const cell = index < total ? pages.at(index) : undefined;
    return cell !== undefined && cell.row === selected?.row && cell.symbol === selected.symbol;
  };
  // A conflict that was clicked in the grid gets its number too, if it is near the last one visited.
  const nearby = Array.from({ length: 100 }, (_, offset) => Math.max(0, last - 50) + offset);
  const at = wanted ?? nearby.find(isSelected);

  const target = wanted === undefined ? undefined : pages.at(wanted);
  useEffect(() => {
    if (!target || wanted === undefined) return;
    selectedCell.value = { method, row: target.row, symbol: target.symbol };
    setLast(wanted);
    setWanted(undefined);
  }, [method, target, wanted]);

  const move = (by: number) => setWanted(((at === undefined ? last : at + by) + total) % total);
  return (
    <>
      <strong class="conflict-count" aria-live="polite">
        {at === undefined ? count(total, "conflict") : `Conflict ${number(at + 1)} of ${number(total)}`}
      </strong>
      <IconButton icon="back" label="Previous conflict" onClick={() => move(-1)} />
      <IconButton icon="forward" label="Next conflict" onClick={() => move(1)} />
    </>
  );
}

/** Synch entries belong to panic mode, so showing them chooses that recovery. */
function SynchSwitch() {
  return (
    <label class="labelled" title="Where panic-mode recovery pops the nonterminal">
      <input
        type="checkbox"
        checked={usesSynch.value}
        onChange={({ currentTarget }) => update({ recovery: currentTarget.checked ? "panic" : "none" })}
      />
      Synch entries
    </label>
  );
}

function kindOfTable({ k, strong, conflicts }: TableResult): string {
  if (strong) {
    return conflicts.cells === 0
      ? `The strong LL(${k}) table is enough: it has one row for each nonterminal, whatever its context.`
      : `This is the strong LL(${k}) table. It has conflicts, and a row for each context would not remove them.`;
  }
  const outcome = conflicts.cells > 0 ? " Even so, conflicts remain." : "";
  return `The strong LL(${k}) table is not enough. This full table has a row for each context of a nonterminal: the lookaheads, in braces, that can follow it there.${outcome}`;
}

function Table({ method, table }: Props) {
  const grammar = useGrammar();
  const columns = columnsOf(grammar, method, table);
  const topDown = isTopDown(method);
  const wanted = selectedCell.value;
  const exists = wanted && columns.includes(wanted.symbol);
  const selected = wanted?.method === method && wanted.row < table.total && exists ? wanted : undefined;

  const select = (cell: Cell) => {
    selectedCell.value = { method, ...cell };
  };
  const find = (text: string) => {
    const from = selected ?? { row: 0, symbol: columns[0] ?? "$" };
    const isState = !topDown && /^\d+$/.test(text) && Number(text) < table.total;
    // The rows of a full LL(k) table do not go by the nonterminals' numbers.
    const names = topDown && table.strong !== false ? [...columns, ...grammar.nonterminals] : columns;
    const index = findName(names, text);
    if (isState) select({ ...from, row: Number(text) });
    else if (index >= columns.length) select({ ...from, row: index - columns.length });
    else if (index >= 0) select({ ...from, symbol: columns[index] ?? "$" });
    return isState || index >= 0;
  };

  const tools = (
    <>
      <span>{tableSummary(table)}</span>
      {hasLl1Table(method) && <SynchSwitch />}
      {table.conflicts.cells > 0 && (
        <ConflictStepper key={`${method} ${table.k}`} method={method} table={table} selected={selected} />
      )}
      {table.total > table.rows.length && (
        <Finder label={topDown ? "Find a symbol" : "Find a state or symbol"} find={find} />
      )}
    </>
  );
  return (
    <>
      <Card
        title={tableName(method, table.k)}
        tools={tools}
        class={table.total > FEW_ROWS ? "table-card long" : "table-card"}
      >
        <Grid method={method} table={table} selected={selected} onSelect={select} />
        {method === "llk" && <p class="caption">{kindOfTable(table)}</p>}
        {method === "descent" && (
          <p class="caption">
            Recursive descent follows the LL(1) table: each row is a procedure, and each rule a branch of it.
          </p>
        )}
      </Card>
      <div aria-live="polite">
        {selected ? (
          <CellReason method={method} k={table.k} cell={selected} />
        ) : (
          <p class="note">
            Select a cell, by mouse or with the arrow keys, to see why it holds what it does.
          </p>
        )}
      </div>
    </>
  );
}

function NoTable() {
  return (
    <div class="note row">
      <p>
        A backtracking parser has no table. It tries each nonterminal's rules in order, and goes back when one
        fails.
      </p>
      <button type="button" class="button" onClick={() => update({ view: "parse" })}>
        Watch it parse
      </button>
    </div>
  );
}

export function TableView() {
  const query = useTable(tabling.value);
  if (tabling.value.method === "backtrack") return <NoTable />;
  return <Answer query={query}>{(table, { method }) => <Table method={method} table={table} />}</Answer>;
}
