// Writes to a terminal or a pipe: nothing that a terminal would obey, and columns that line up.
import { once } from "node:events";

/** Controls, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** One line, with each unsafe character written as JSON would write it. So JSON stays JSON. */
export const safe = (text: string): string =>
  text.replace(UNSAFE, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/u;

/** How many cells of a terminal the text takes, once it is made safe. */
function width(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let cells = 0;
  for (const character of safe(text))
    cells += NO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return cells;
}

/** A cell that is wider than this sticks out, and does not push its whole column apart. */
const WIDEST_COLUMN = 60;

function columnWidths(rows: Iterable<string[]>): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      const cells = width(cell);
      widths[column] = Math.max(widths[column] ?? 0, cells > WIDEST_COLUMN ? 0 : cells);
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

export function align(rows: string[][], right: number[] = []): string[] {
  const widths = columnWidths(rows);
  return rows.map((row) => alignRow(row, widths, right));
}

async function printRaw(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

const BATCH = 1 << 16;

/** Takes the lines one at a time, so that a long trace is never held whole. */
export async function print(lines: Iterable<string>): Promise<void> {
  let batch = "";
  for (const line of lines) {
    batch += `${safe(line)}\n`;
    if (batch.length < BATCH) continue;
    await printRaw(batch);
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
    await printRaw(comma + safe(JSON.stringify(item)));
    comma = ",";
  }
  await printRaw("]}\n");
}

/** A file has to hold the text as it is, so only a terminal gets it made safe. */
export const printSource = (text: string): Promise<void> =>
  process.stdout.isTTY ? print(text.trimEnd().split("\n")) : printRaw(text);
