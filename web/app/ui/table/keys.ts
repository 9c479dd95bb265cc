// Where a key moves the selection in a parsing table.
const PAGE_ROWS = 10;

/** The row and the column, either of which may be past the table's edge. Undefined for any other key. */
export function destination(event: KeyboardEvent, row: number, column: number): [number, number] | undefined {
  const far = event.ctrlKey || event.metaKey;
  const moves: Record<string, [number, number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - PAGE_ROWS, column],
    PageDown: [row + PAGE_ROWS, column],
    Home: [far ? 0 : row, 0],
    End: [far ? Infinity : row, Infinity],
  };
  return event.altKey ? undefined : moves[event.key];
}
