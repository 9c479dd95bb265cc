// A sheet as CSV (RFC 4180).
import { budget } from "../limits.ts";
import { type Phrase, phraseText } from "../words.ts";
import type { Sheet } from "./sheet.ts";

function field(phrase: Phrase): string {
  if (phrase.length === 0) return "";
  // A spreadsheet runs a field that begins like a formula, quoted or not. The apostrophe marks it as text.
  const text = phraseText(phrase).replace(/^(?=\s*[=+\-@])/, "'");
  // In some locales a semicolon separates the fields.
  return /[",;]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function csv({ columns, rows }: Sheet): Promise<string> {
  const spend = budget("characters");
  const record = (cells: Phrase[]) => {
    const line = `${cells.map(field).join(",")}\r\n`;
    spend(line.length);
    return line;
  };
  let text = record(columns.map(({ head }) => head));
  for await (const row of rows) text += record(row);
  return text;
}
