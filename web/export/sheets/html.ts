// Sheets and pictures as HTML, for the printer. web/app/ui/export/print.css styles them.
import { xmlText } from "../characters.ts";
import type { Picture } from "../pictures/picture.ts";
import { svg } from "../pictures/svg.ts";
import { isConflict, monospaced, type Phrase, type Word, withMarks } from "../words.ts";
import { onPaper, type Part } from "./paper.ts";
import { groupsOf, type Sheet } from "./sheet.ts";

/** A table of up to this many rows is kept on one page. */
const SHORT = 24;
/** A wider picture would shrink too much on an upright page. */
const PORTRAIT_PIXELS = 900;

function word({ text, kind, state, comma }: Word): string {
  const name = kind ? `<span class="symbol as-${kind}">${xmlText(text)}</span>` : xmlText(text);
  return name + (state === undefined ? "" : `<sub>${state}</sub>`) + (comma ? "," : "");
}

const phraseHtml = (phrase: Phrase) =>
  withMarks(
    phrase,
    (run) => run.map(word).join(" "),
    (text) => `<span class="underlined">${text}</span>`,
  );

function table({ title, columns, rows, grid, note }: Part): string {
  const row = (cells: Phrase[], tag: "th" | "td") => {
    const html = cells.map((cell, at) => {
      const classes = `${columns[at]?.align ?? "left"}${isConflict(cell) ? " clash" : ""}`;
      return `<${tag} class="${classes}">${phraseHtml(cell)}</${tag}>`;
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
    `<section${rows.length <= SHORT ? ' class="short"' : ""}><h2>${xmlText(title)}</h2><table${grid ? ' class="ruled"' : ""}>`,
    `<thead>${head}</thead><tbody>${rows.map((cells) => row(cells, "td")).join("")}</tbody></table>`,
    note ? `<p class="caption">${xmlText(note)}</p></section>` : "</section>",
  ].join("");
}

export interface Printout {
  html: string;
  landscape: boolean;
}

const figure = (picture: Picture) =>
  `<section class="short"><h2>${xmlText(picture.title)}</h2>${svg(picture)}</section>`;

export async function html(sheets: Sheet[], pictures: Picture[]): Promise<Printout> {
  const { landscape, parts } = await onPaper(sheets, monospaced);
  const isWide = ({ width, height }: Picture) => width > Math.max(height, PORTRAIT_PIXELS);
  return {
    html: [...parts.map(table), ...pictures.map(figure)].join(""),
    landscape: landscape || pictures.some(isWide),
  };
}
