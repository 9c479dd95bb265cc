// The button in a list of cells that selects the first cell of a row's group.
import type { Method } from "../../../engine/types.ts";
import type { Cell } from "../../state/selection.ts";
import { count } from "../../text.ts";

export interface ListProps {
  method: Method;
  selected?: Cell;
  onOpen(cell: Cell): void;
}

export const isSameCell = (one: Cell, other?: Cell): boolean =>
  one.row === other?.row && one.symbol === other.symbol;

/** Its row takes the click. */
export function CellLink({ cells }: { cells: number }) {
  return (
    <button type="button" class="link" tabIndex={-1} title={cells > 1 ? "Show the first" : "Show it"}>
      {count(cells, "cell")}
    </button>
  );
}
