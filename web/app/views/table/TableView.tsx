// Table: the chosen method's table, its conflicts one by one, and the reason for the selected cell.
import { useEffect, useState } from "preact/hooks";
import type { Method, TableResult } from "../../../engine/types.ts";
import { isTopDown, METHODS } from "../../catalog.ts";
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { Finder, findName } from "../../parts/Finder.tsx";
import { IconButton } from "../../parts/Icon.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { usePages } from "../../state/pages.ts";
import { useQuery } from "../../state/query.ts";
import { type Cell, selectedCell } from "../../state/selection.ts";
import { method as chosenMethod } from "../../state/state.ts";
import { count, number } from "../../text.ts";
import { tableSummary } from "../../wording.ts";
import { CellReason } from "./CellReason.tsx";
import { Grid } from "./Grid.tsx";
import { SAMPLE_ROWS } from "./layout.ts";

/** A table of more rows than this gives up height to the explanation under it. */
const FEW_ROWS = 6;

interface Props {
  method: Method;
  table: TableResult;
}

function ConflictStepper({ method, table, selected }: Props & { selected?: Cell }) {
  const total = table.conflicts.cells;
  const pages = usePages("conflicts", { method }, (reply) => reply.conflicts);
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

function Table({ method, table }: Props) {
  const { symbols, symbolIndex, terminals } = useGrammar();
  const topDown = isTopDown(method);
  const wanted = selectedCell.value;
  const column = wanted && symbolIndex.get(wanted.symbol);
  const exists = column !== undefined && (!topDown || column <= terminals.length);
  const selected = wanted?.method === method && wanted.row < table.total && exists ? wanted : undefined;

  const select = (cell: Cell) => {
    selectedCell.value = { method, ...cell };
  };
  const find = (text: string) => {
    const from = selected ?? { row: 0, symbol: symbols[0] ?? "$" };
    const isState = !topDown && /^\d+$/.test(text) && Number(text) < table.total;
    const index = findName(symbols, text);
    if (isState) select({ ...from, row: Number(text) });
    else if (topDown && index > terminals.length) select({ ...from, row: index - terminals.length - 1 });
    else if (index >= 0) select({ ...from, symbol: symbols[index] ?? "$" });
    return isState || index >= 0;
  };

  const tools = (
    <>
      <span>{tableSummary(table)}</span>
      {table.conflicts.cells > 0 && (
        <ConflictStepper key={method} method={method} table={table} selected={selected} />
      )}
      {table.total > table.rows.length && (
        <Finder label={topDown ? "Find a symbol" : "Find a state or symbol"} find={find} />
      )}
    </>
  );
  return (
    <>
      <Card
        title={`${METHODS[method].label} table`}
        tools={tools}
        class={table.total > FEW_ROWS ? "table-card long" : "table-card"}
      >
        <Grid method={method} table={table} selected={selected} onSelect={select} />
      </Card>
      <div aria-live="polite">
        {selected ? (
          <CellReason method={method} cell={selected} />
        ) : (
          <p class="note">
            Select a cell, by mouse or with the arrow keys, to see why it holds what it does.
          </p>
        )}
      </div>
    </>
  );
}

export function TableView() {
  return (
    <Answer query={useQuery("table", { method: chosenMethod.value, count: SAMPLE_ROWS })}>
      {(table, { method }) => <Table method={method} table={table} />}
    </Answer>
  );
}
