// Turns a subject into a format, for the page and the command line alike. Nothing here knows the DOM.
import { keepWithin } from "./limits.ts";
import { automatonOf, automatonPicture, wholeAutomatonDot } from "./pictures/automaton.ts";
import { forest } from "./pictures/forest.ts";
import type { Picture } from "./pictures/picture.ts";
import { svg } from "./pictures/svg.ts";
import { outlineOf } from "./pictures/tree.ts";
import { treeDot } from "./pictures/treeDot.ts";
import { treePicture } from "./pictures/treePicture.ts";
import { csv } from "./sheets/csv.ts";
import { html, type Printout } from "./sheets/html.ts";
import { latex } from "./sheets/latex.ts";
import { markdown } from "./sheets/markdown.ts";
import { edgeSets, lookaheadSets, nonterminalSets, precedenceFunctions, ruleSets } from "./sheets/sets.ts";
import type { Sheet, Sheets } from "./sheets/sheet.ts";
import { numberedRules, parsingTable } from "./sheets/table.ts";
import { chart, trace } from "./sheets/trace.ts";
import type { Source } from "./source.ts";
import {
  EXPORT_FORMATS,
  isSheet,
  isTree,
  type SheetSubject,
  type Subject,
  type TextFormat,
} from "./subjects.ts";
import type { TexForm } from "./tex.ts";

/** `plain` is for a format that cannot mark words. */
async function sheetsFor(source: Source, subject: SheetSubject, plain: boolean): Promise<Sheets> {
  switch (subject.kind) {
    case "sets":
      return [nonterminalSets(source)];
    case "rule-sets":
      return [ruleSets(source)];
    case "sets-k":
      return [await lookaheadSets(source, subject.k)];
    case "edge-sets":
      return [await edgeSets(source)];
    case "functions":
      return [await precedenceFunctions(source)];
    case "table":
      return parsingTable(source, subject);
    case "trace":
      return [await trace(source, subject.parsing, plain)];
    case "chart":
      return [await chart(source, subject.input)];
  }
}

async function sheetsOf(source: Source, subject: SheetSubject, plain = false): Promise<Sheets> {
  const sheets = await sheetsFor(source, subject, plain);
  const [{ rowCount, columns }] = sheets;
  keepWithin("rows", rowCount);
  keepWithin("cells", rowCount * columns.length);
  return sheets;
}

export async function exportPicture(source: Source, subject: Subject): Promise<Picture> {
  if (isSheet(subject)) throw new Error("A table cannot be exported as a picture.");
  if (isTree(subject)) return treePicture(await outlineOf(source, subject, "drawnNodes"));
  return automatonPicture(source, await automatonOf(source, subject.method, "drawnStates"));
}

export async function exportText(
  source: Source,
  subject: Subject,
  format: TextFormat,
  form: TexForm = "document",
): Promise<string> {
  if (format === "svg") return svg(await exportPicture(source, subject));
  if (isSheet(subject)) {
    if (format === "latex") return latex(await sheetsOf(source, subject), form);
    if (format === "markdown") return markdown(await sheetsOf(source, subject));
    if (format === "csv") return csv((await sheetsOf(source, subject, true))[0]);
  } else if (isTree(subject)) {
    if (format === "dot") return treeDot(await outlineOf(source, subject, "treeNodes"));
    if (format === "forest") return forest(await outlineOf(source, subject, "forestNodes"), form);
  } else if (format === "dot") {
    return wholeAutomatonDot(await automatonOf(source, subject.method, "states"));
  }
  throw new Error(`This cannot be exported as ${EXPORT_FORMATS[format].label}.`);
}

/** A printout of several subjects begins with the rules, unless there are more than this. */
const MOST_LEADING_RULES = 40;

export async function exportPrintout(source: Source, subjects: Subject[]): Promise<Printout> {
  const sheets: Sheet[] = [];
  const pictures: Picture[] = [];
  for (const subject of subjects) {
    if (isSheet(subject)) sheets.push(...(await sheetsOf(source, subject)));
    else pictures.push(await exportPicture(source, subject));
  }
  const rules = numberedRules(source.read);
  const hasRules = sheets.some(({ title }) => title === rules.title);
  if (subjects.length > 1 && !hasRules && rules.rowCount <= MOST_LEADING_RULES) sheets.unshift(rules);
  return html(sheets, pictures);
}
