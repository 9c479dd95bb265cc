// What every part of a cell's explanation is given.
import type { CellResult, TableResult, Tabling } from "../../../engine/types.ts";
import type { Cell } from "../../store/selection.ts";

export interface CellProps extends Tabling {
  cell: Cell;
  /** The cell's row, in an LL table. */
  row?: TableResult["rows"][number];
  result: CellResult;
}
