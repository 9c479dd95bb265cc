// Fits sheets to paper, for LaTeX and for print. Widths are in characters of 10-point typewriter type.
import { budget, keepWithin } from "../limits.ts";
import type { Measure, Phrase } from "../words.ts";
import type { Column, Sheet } from "./sheet.ts";

/** What fits between margins of 15 mm, on A4 and on US Letter. */
const ROOM = { portrait: 96, landscape: 132 };
const COLUMN_GAP = 2.4;
/** A column of a grid wraps at this width, so that a band has room for its row names and more. */
const WIDEST_IN_GRID = 48;

/** A sheet, or a band of the columns of a grid that is wider than the paper. */
export interface Part {
  title: string;
  grid?: boolean;
  columns: (Column & { room: number })[];
  rows: Phrase[][];
  note?: string;
}

const totalWidth = (columns: Part["columns"]) =>
  columns.reduce((sum, { room }) => sum + room + COLUMN_GAP, 0);

async function measured(sheet: Sheet, measure: Measure): Promise<Part> {
  keepWithin("pagedCells", sheet.rowCount * sheet.columns.length);
  const spend = budget("pagedWords");
  const rows: Phrase[][] = [];
  for await (const row of sheet.rows) {
    for (const cell of row) spend(cell.length);
    rows.push(row);
  }
  const columns = sheet.columns.map((column, at) => {
    const widest = rows.reduce((most, row) => Math.max(most, measure(row[at] ?? [])), measure(column.head));
    return { ...column, room: Math.min(widest, sheet.grid ? WIDEST_IN_GRID : Infinity) };
  });
  return { ...sheet, columns, rows };
}

/** The narrow columns keep their width, and the wide ones share what is left. */
function squeezed(part: Part, room: number): Part {
  let left = room - part.columns.length * COLUMN_GAP;
  const columns = part.columns.map((column) => ({ ...column }));
  for (const [at, column] of columns.toSorted((a, b) => a.room - b.room).entries()) {
    column.room = Math.min(column.room, Math.floor(left / (columns.length - at)));
    left -= column.room;
  }
  return { ...part, columns };
}

/** Each band repeats the first column, and leaves out the rows that are empty in it. */
function bands(part: Part, room: number): Part[] {
  if (totalWidth(part.columns) <= room) return [part];
  const names = part.columns.slice(0, 1);
  const starts = [1];
  for (let at = 2; at < part.columns.length; at++)
    if (totalWidth([...names, ...part.columns.slice(starts.at(-1), at + 1)]) > room) starts.push(at);
  return starts.map((start, at) => {
    const band = <T>(cells: T[]) => [...cells.slice(0, 1), ...cells.slice(start, starts[at + 1])];
    return {
      ...part,
      title: `${part.title}, part ${at + 1} of ${starts.length}`,
      columns: band(part.columns),
      rows: part.rows.map(band).filter((row) => row.some((cell, column) => column > 0 && cell.length > 0)),
    };
  });
}

export async function onPaper(
  sheets: Sheet[],
  measure: Measure,
): Promise<{ landscape: boolean; parts: Part[] }> {
  const wholes: Part[] = [];
  for (const sheet of sheets) wholes.push(await measured(sheet, measure));
  const landscape = wholes.some(({ columns }) => totalWidth(columns) > ROOM.portrait);
  const room = landscape ? ROOM.landscape : ROOM.portrait;
  return {
    landscape,
    parts: wholes.flatMap((part) => (part.grid ? bands(part, room) : squeezed(part, room))),
  };
}
