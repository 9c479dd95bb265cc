// Sheets as LaTeX tables: a `tabular` for one that fits a page or a slide, and else a `longtable`.
import { printable, type TexForm, texFile, texPhrase, texProse } from "../tex.ts";
import { isConflict, type Measure, type Phrase, phraseText, wrapped } from "../words.ts";
import { onPaper, type Part } from "./paper.ts";
import { groupsOf, type Sheets } from "./sheet.ts";

/** A `tabular` of this many lines fits a page that lies on its side. */
const MOST_LINES = 26;
/** In points, of 10-point typewriter type. */
const CHARACTER = 5.25;

/** Outside the typewriter font, capitals and arrows are wider than other characters. */
const measure: Measure = (phrase) =>
  phraseText(phrase, ({ text, kind }) =>
    printable(text).replace(kind === "terminal" ? /[^ -~]/g : /[^ -~]|[MW]|[A-Z]{1,2}/g, "$&_"),
  ).length;

/** Each line of a wrapped cell is a row to LaTeX, so that a page can break within a long set. */
function lines(cells: Phrase[], { columns }: Part): string[] {
  const stacks = cells.map((cell, at) =>
    wrapped(cell, columns[at]?.room ?? Infinity, measure).map((line) =>
      isConflict(cell) ? `\\fbox{${texPhrase(line)}}` : texPhrase(line),
    ),
  );
  const height = Math.max(1, ...stacks.map(({ length }) => length));
  return Array.from(
    { length: height },
    (_, line) => `${stacks.map((stack) => stack[line] ?? "").join(" & ")} \\\\`,
  );
}

function table(part: Part): { text: string; long: boolean } {
  const { title, columns, rows, grid, note } = part;
  const bar = grid ? "|" : "";
  const shape = bar + columns.map(({ align = "left" }) => align[0] + bar).join("");
  const groups = groupsOf(columns).map(
    ({ name, span }, at) => `\\multicolumn{${span}}{${at === 0 ? "|" : ""}c|}{${name}}`,
  );
  const head = [
    "\\hline",
    ...(groups.length > 0 ? [`${groups.join(" & ")} \\\\ \\cline{2-${columns.length}}`] : []),
    ...lines(
      columns.map(({ head }) => head),
      part,
    ),
    "\\hline",
  ];
  const stacked = rows.map((row) => lines(row, part));
  const ruled = grid || stacked.some(({ length }) => length > 1);
  const body = stacked.flatMap((row) => (ruled ? row.with(-1, `${row.at(-1)} \\hline`) : row));
  const long = body.length > MOST_LINES;
  const heading = `\\textbf{${texProse(title)}}`;
  const caption = `\\multicolumn{${columns.length}}{c}{\\makebox[0pt]{${heading}}} \\\\[0.5ex]`;
  // With the widths given in an unseen row, the head lines up with the body on the first run of LaTeX.
  const struts = `${columns.map(({ room }) => `\\hspace*{${room * CHARACTER}pt}`).join(" & ")} \\kill`;
  const environment = long ? "longtable" : "tabular";
  const text = [
    long ? "\\begingroup" : "\\begin{center}",
    "\\renewcommand{\\arraystretch}{1.3}\\setlength{\\fboxsep}{1.5pt}",
    `\\begin{${environment}}{${shape}}`,
    ...(long ? [struts] : []),
    caption,
    ...head,
    ...(long ? ["\\endhead"] : []),
    ...body,
    ...(ruled ? [] : ["\\hline"]),
    `\\end{${environment}}`,
    long ? "\\endgroup" : "\\end{center}",
    ...(note ? [`\\begin{center}\\small ${texProse(note)}\\end{center}`] : []),
  ];
  return { text: text.join("\n"), long };
}

export async function latex(sheets: Sheets, form: TexForm): Promise<string> {
  const { landscape, parts } = await onPaper(sheets, measure);
  const tables = parts.map(table);
  const preamble = [
    "\\documentclass{article}",
    `\\usepackage[a4paper,margin=15mm,includefoot${landscape ? ",landscape" : ""}]{geometry}`,
  ];
  const packages = ["amssymb", ...(tables.some(({ long }) => long) ? ["longtable"] : [])];
  return texFile(form, preamble, packages, tables.map(({ text }) => text).join("\n\n"));
}
