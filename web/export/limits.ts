// How large an export may be. Past a limit it is refused, never cut short. docs/export.md lists them.
import { number } from "../core/text.ts";

const TRY_OTHER_FORMATS = "CSV and Markdown take more.";

const LIMITS = {
  rows: { most: 200_000, what: "rows in a table", hint: "" },
  cells: { most: 20_000_000, what: "cells in a table", hint: "" },
  characters: { most: 64_000_000, what: "characters", hint: "" },
  pagedCells: { most: 250_000, what: "cells for LaTeX or print", hint: TRY_OTHER_FORMATS },
  pagedWords: { most: 500_000, what: "symbols for LaTeX or print", hint: TRY_OTHER_FORMATS },
  treeNodes: { most: 1_000_000, what: "nodes in a tree", hint: "" },
  drawnNodes: { most: 10_000, what: "nodes in a picture", hint: "DOT takes more." },
  forestNodes: { most: 500, what: "nodes in a LaTeX forest", hint: "SVG and DOT take more." },
  forestDepth: { most: 100, what: "levels in a LaTeX forest", hint: "SVG and DOT take more." },
  forestWidth: { most: 2000, what: "characters across a LaTeX forest", hint: "SVG and DOT take more." },
  states: { most: 20_000, what: "states in a graph", hint: "" },
  itemWords: { most: 2_000_000, what: "symbols in a graph", hint: "Its table can be exported instead." },
  drawnStates: { most: 150, what: "states in a picture", hint: "DOT takes more." },
  drawnMoves: { most: 600, what: "moves in a picture", hint: "DOT takes more." },
  diagramBoxes: { most: 200_000, what: "boxes in railroad diagrams", hint: "Export them one at a time." },
  side: { most: 16_000, what: "pixels along a side of a PNG", hint: "SVG takes more." },
  pixels: { most: 64_000_000, what: "pixels in a PNG", hint: "SVG takes more." },
};

export type Limit = keyof typeof LIMITS;

export const most = (limit: Limit): number => LIMITS[limit].most;

export function keepWithin(limit: Limit, size: number): void {
  const { most, what, hint } = LIMITS[limit];
  if (size > most)
    throw new Error(`Too large to export: the limit is ${number(most)} ${what}. ${hint}`.trim());
}

/** Gives a function that adds to a running total, and refuses once that passes the limit. */
export function budget(limit: Limit): (size: number) => void {
  let spent = 0;
  return (size) => {
    spent += size;
    keepWithin(limit, spent);
  };
}
