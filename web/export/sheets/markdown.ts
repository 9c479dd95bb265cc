// Sheets as GitHub's Markdown tables.
import { safe } from "../characters.ts";
import { budget } from "../limits.ts";
import { isConflict, type Phrase, phraseText, type Word, withMarks } from "../words.ts";
import type { Sheets } from "./sheet.ts";

/** Also what the usual extensions take for mathematics, emoji, mentions, attributes or typography. */
const SPECIAL = /[\\`*_[\]<>|&~$^#@:{}"]|-(?=-)|\.(?=\.)|=(?==)/g;

function name({ text, kind }: Word): string {
  if (!kind) return text;
  const escaped = safe(text)
    .replace(SPECIAL, "\\$&")
    .replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);
  return kind === "nonterminal" ? `_${escaped}_` : escaped;
}

function cell(phrase: Phrase): string {
  if (phrase.length === 0) return " ";
  const text = withMarks(
    phrase,
    (run) => phraseText(run, name),
    (run) => `**${run}**`,
  );
  return isConflict(phrase) ? ` **${text}** ` : ` ${text} `;
}

const ALIGNMENT_MARKS = { left: " --- ", center: " :-: ", right: " --: " };

export async function markdown(sheets: Sheets): Promise<string> {
  const spend = budget("characters");
  const line = (cells: string[]) => {
    const text = `|${cells.join("|")}|\n`;
    spend(text.length);
    return text;
  };
  const blocks: string[] = [];
  for (const sheet of sheets) {
    let table = line(sheet.columns.map(({ head }) => cell(head)));
    table += line(sheet.columns.map(({ align }) => ALIGNMENT_MARKS[align ?? "left"]));
    for await (const row of sheet.rows) table += line(row.map(cell));
    blocks.push(`**${sheet.title}**\n`, table, ...(sheet.note ? [`${sheet.note}\n`] : []));
  }
  return blocks.join("\n");
}
