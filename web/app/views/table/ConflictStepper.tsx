// Goes from one conflict of a table to the next. A table with nothing selected opens on its first.
import { useEffect, useState } from "preact/hooks";
import { count, number } from "../../../core/text.ts";
import type { Conflict, Method, TableResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { type Pages, usePages } from "../../queries/usePages.ts";
import { type Cell, selectedCell } from "../../store/selection.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { columnsOf } from "../../ui/table/layout.ts";

/** How many conflicts come before `cell`, by binary search. Undefined until the pages that it reads have come. */
function rankOf(cell: Cell, conflicts: Pages<Conflict>, total: number, columns: string[]) {
  let [low, high] = [0, total];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const other = conflicts.at(middle);
    if (!other) return undefined;
    const order = other.row - cell.row || columns.indexOf(other.symbol) - columns.indexOf(cell.symbol);
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

interface Props {
  method: Method;
  table: TableResult;
  selected?: Cell;
}

export function ConflictStepper({ method, table, selected }: Props) {
  const total = table.conflicts.cells;
  const columns = columnsOf(useGrammar(), method, table);
  const pages = usePages("conflicts", { method, k: table.k, examples: false }, (reply) => reply.conflicts);
  // The conflict to select once its page has come.
  const [asked, setAsked] = useState<number>();
  const wanted = asked === undefined ? (selected ? undefined : 0) : asked % total;

  const target = wanted === undefined ? undefined : pages.at(wanted);
  useEffect(() => {
    if (!target) return;
    selectedCell.value = { method, row: target.row, symbol: target.symbol };
    // If a button was pressed again before this effect ran, keep that newer request.
    setAsked((latest) => (latest === asked ? undefined : latest));
  }, [method, target]);

  const rank = selected && rankOf(selected, pages, total, columns);
  const next = rank !== undefined && rank < total ? pages.at(rank) : undefined;
  const isConflict = next !== undefined && next.row === selected?.row && next.symbol === selected.symbol;
  const at = wanted ?? (isConflict ? rank : undefined);

  const go = (to: number) => setAsked((to + total) % total);
  return (
    <span class="tools">
      <strong class="conflict-count" aria-live="polite">
        {at === undefined ? count(total, "conflict") : `Conflict ${number(at + 1)} of ${number(total)}`}
      </strong>
      <IconButton icon="back" label="Previous conflict" onClick={() => go((at ?? rank ?? 0) - 1)} />
      <IconButton
        icon="forward"
        label="Next conflict"
        onClick={() => go(at === undefined ? (rank ?? 0) : at + 1)}
      />
    </span>
  );
}
