// Sheets as HTML tables, for the printer. web/app/parts/print.css styles them.
import { xmlText } from "../characters.ts";
import { isConflict, monospaced, type Phrase, type Word } from "../words.ts";
import { onPaper, type Part } from "./paper.ts";
import { groupsOf, type Sheet } from "./sheet.ts";

function word({ text, kind, state, comma }: Word): string {
  const name = kind ? `<span class="symbol as-${kind}">${xmlText(text)}</span>` : xmlText(text);
  return name + (state === undefined ? "" : `<sub>${state}</sub>`) + (comma ? "," : "");
}

function table({ title, columns, rows, grid, note }: Part): string {
  const row = (cells: Phrase[], tag: "th" | "td") => {
    const html = cells.map((cell, at) => {
      const classes = `${columns[at]?.align ?? "left"}${isConflict(cell) ? " clash" : ""}`;
      return `<${tag} class="${classes}">${cell.map(word).join(" ")}</${tag}>`;
    });
    return `<tr>${html.join("")}</tr>`;
  };
  const groups = groupsOf(columns).map(({ name, span }) => `<th colspan="${span}">${name}</th>`);
  const head =
    (groups.length > 0 ? `<tr>${groups.join("")}</tr>` : "") +
    row(
      columns.map(({ head }) => head),
      "th",
    );
  return [
    `<section><h2>${xmlText(title)}</h2><table${grid ? ' class="ruled"' : ""}>`,
    `<thead>${head}</thead><tbody>${rows.map((cells) => row(cells, "td")).join("")}</tbody></table>`,
    note ? `<p class="caption">${xmlText(note)}</p></section>` : "</section>",
  ].join("");
}

export interface Printout {
  html: string;
  landscape: boolean;
}

export async function html(sheets: Sheet[]): Promise<Printout> {
  const { landscape, parts } = await onPaper(sheets, monospaced);
  return { html: parts.map(table).join(""), landscape };
}
