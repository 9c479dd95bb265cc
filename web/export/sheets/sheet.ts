// A titled table of phrases: what sets, parsing tables and traces become on the way to a format.
import type { Phrase } from "../words.ts";

export interface Column {
  head: Phrase;
  align?: "center" | "right";
  /** Stands over neighbouring columns, as ACTION does. */
  group?: string;
}

export interface Sheet {
  title: string;
  columns: Column[];
  /** Whether it is a matrix: ruled, with the first column naming the rows. */
  grid?: boolean;
  rowCount: number;
  /** Can be read once. */
  rows: AsyncIterable<Phrase[]> | Iterable<Phrase[]>;
  /** Known once the rows have been read. */
  note?: string;
}

/** The first sheet is the export itself. Any other is a legend, such as the numbered rules, and CSV leaves it out. */
export type Sheets = [Sheet, ...Sheet[]];

/** The runs of columns with the same group. */
export function groupsOf(columns: Column[]): { name: string; span: number }[] {
  const groups: { name: string; span: number }[] = [];
  for (const { group: name = "" } of columns) {
    const last = groups.at(-1);
    if (last?.name === name) last.span += 1;
    else groups.push({ name, span: 1 });
  }
  return columns.some(({ group }) => group) ? groups : [];
}
