// Writes to a terminal or a pipe: nothing that a terminal would obey, and columns that line up.
import { safe, width } from "../export/characters.ts";

export { safe };

/** A cell that is wider than this sticks out, and does not push its whole column apart. */
const WIDEST_COLUMN = 60;

function columnWidths(rows: Iterable<string[]>, widest: number): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      const cells = width(cell);
      widths[column] = Math.max(widths[column] ?? 0, cells > widest ? 0 : cells);
    });
  }
  return widths;
}

/** `right` lists the columns that are set to the right. */
export function alignRow(row: string[], widths: number[], right: number[] = []): string {
  const padded = row.map((cell, column) => {
    const gap = " ".repeat(Math.max(0, (widths[column] ?? 0) - width(cell)));
    return right.includes(column) ? gap + cell : cell + gap;
  });
  return padded.join("  ").trimEnd();
}

export function align(rows: string[][], right: number[] = [], widest = WIDEST_COLUMN): string[] {
  const widths = columnWidths(rows, widest);
  return rows.map((row) => alignRow(row, widths, right));
}

/**
 * A reader that has had enough, such as `head`, is no error: the command prints no more, and ends with the
 * status that it would have had. Any other failure to write is an error.
 */
export function watchOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      if (code === "EPIPE") return;
      if (stream === process.stdout) console.error(`sentential: The output cannot be written. ${message}`);
      process.exit(2);
    });
  }
}

/** Returns false if the reading end of the pipe has closed. */
export const printRaw = (text: string): Promise<boolean> =>
  new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));

const BATCH = 1 << 16;

/** Takes the lines one at a time, so that a long trace is never held whole. */
export async function print(lines: Iterable<string>): Promise<void> {
  let batch = "";
  for (const line of lines) {
    batch += `${safe(line)}\n`;
    if (batch.length < BATCH) continue;
    if (!(await printRaw(batch))) return;
    batch = "";
  }
  await printRaw(batch);
}

export const printJson = (reply: object): Promise<void> => print([JSON.stringify(reply)]);

/** Prints `reply` with the whole of a long list under `key`, an item at a time. */
export async function printJsonWith(reply: object, key: string, items: Iterable<unknown>): Promise<void> {
  await printRaw(`${safe(JSON.stringify({ ...reply, [key]: undefined })).slice(0, -1)},"${key}":[`);
  let comma = "";
  for (const item of items) {
    if (!(await printRaw(comma + safe(JSON.stringify(item))))) return;
    comma = ",";
  }
  await printRaw("]}\n");
}

/** A file has to hold the text as it is, so only a terminal gets it made safe. */
export async function printSource(text: string): Promise<void> {
  await (process.stdout.isTTY ? print(text.trimEnd().split(/\r?\n/)) : printRaw(text));
}
