// The columns of a VirtualTable: how wide each has to be so that no name is broken, and whether they all fit.
import { useMemo } from "preact/hooks";
import { longest } from "../../core/text.ts";
import { useSize } from "./useSize.ts";

export interface Column {
  title: string;
  /** A CSS grid track. */
  width: string;
  /** The most characters that have to stay on one line. With it, `width` is a share of the room, in `fr`. */
  characters?: number;
  /**
   * Where the columns do not fit side by side, each row becomes a block. This cell then stands with its title
   * at the end of the block's first line, or below that line. The other cells make up the first line.
   */
  stacks?: "beside" | "below";
  class?: string;
}

/** The width of a monospaced character, as a part of the font's size. */
const CHARACTER = 0.6;
/** A cell's padding on both sides, likewise. */
const PADDING = 1.2;
/** In pixels. */
const SCROLL_BAR = 10;
const LONGEST_HANGING_TITLE = 8;

export function useColumns(table: { current: HTMLElement | null }, columns: Column[]) {
  // A scroll bar comes and goes with the layout, so the room that decides the layout includes it.
  const { width } = useSize(table);
  const { room, fontSize } = useMemo(
    () => ({
      room: table.current?.offsetWidth ?? 0,
      fontSize: table.current ? Number.parseFloat(getComputedStyle(table.current).fontSize) : 0,
    }),
    [width],
  );
  const least = ({ characters = 0 }: Column) => Math.ceil((characters * CHARACTER + PADDING) * fontSize);
  const needed = columns.reduce((sum, column) => sum + least(column), SCROLL_BAR);
  const title = longest(columns.filter(({ stacks }) => stacks === "below").map(({ title }) => title));
  return {
    /** The margin in which the titles of a stacked row hang. Long titles run into their cells instead. */
    titleWidth: title <= LONGEST_HANGING_TITLE ? `${title * 0.55 + 0.9}rem` : undefined,
    tracks: columns
      .map((column) => (column.characters ? `minmax(${least(column)}px, ${column.width})` : column.width))
      .join(" "),
    isStacked: room > 0 && needed > room && columns.some(({ stacks }) => stacks),
  };
}
