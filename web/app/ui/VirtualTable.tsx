// A table that draws only the rows in view. Rows may be of any height.
// biome-ignore-all lint/a11y/useSemanticElements: table elements cannot be placed freely, as virtual rows must be
// biome-ignore-all lint/a11y/useFocusableInteractive: the rows and headers of a plain table take no focus
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
// biome-ignore-all lint/a11y/useKeyWithClickEvents: a click on a row is a short cut for a control elsewhere
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type Column, useColumns } from "./columns.ts";
import { px, useVirtual } from "./useVirtual.ts";
import "./virtual-table.css";

interface Row {
  cells: ComponentChildren[];
  class?: string;
  /** The row's `data-is` and `data-about`; see store/highlighting.ts. */
  is?: string;
  about?: string;
  onClick?(): void;
}

interface Props {
  label: string;
  columns: Column[];
  total: number;
  /** Undefined while the row is being fetched. */
  row(index: number): Row | undefined;
  /** The row to mark and keep in view. */
  current?: number;
  /** A row to keep in view, unmarked, in place of the current one. */
  inSight?: number;
}

const ROW_HEIGHT = 31;
const LINE_HEIGHT = 22;

/** A table of no more rows is shown whole, unless its panel has a height of its own. */
const FEW_ROWS = 20;

/** Browsers cap an element's height, so a longer table scrolls over the part around its current row. */
const MOST_ROWS = 100_000;

export function VirtualTable(props: Props) {
  const { label, columns, total, row, current, inSight = current } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const { tracks, isStacked, titleWidth } = useColumns(scroller, columns);
  const headHeight = isStacked ? 0 : ROW_HEIGHT;
  const linesBelow = isStacked ? columns.filter(({ stacks }) => stacks === "below").length : 0;
  const first = Math.floor((inSight ?? 0) / MOST_ROWS) * MOST_ROWS;
  const virtual = useVirtual(scroller, {
    count: Math.max(0, Math.min(total - first, MOST_ROWS)),
    estimateSize: () => ROW_HEIGHT + linesBelow * LINE_HEIGHT,
    // The rows of a large grammar are slow to draw.
    overscan: total > 100 ? 4 : FEW_ROWS,
    paddingStart: headHeight,
    scrollPaddingStart: headHeight + ROW_HEIGHT,
    scrollPaddingEnd: ROW_HEIGHT,
  });
  // Rows change height as they arrive, so the current one is followed until the user takes over.
  const released = useRef<number | undefined>(undefined);
  const release = () => {
    released.current = inSight;
  };
  const height = virtual.getTotalSize();
  useEffect(() => {
    if (inSight === undefined || inSight === released.current) return;
    released.current = undefined;
    virtual.scrollToIndex(inSight - first);
  }, [virtual, inSight, first, height]);

  const items = virtual.getVirtualItems();
  const above = (items[0]?.start ?? headHeight) - headHeight;
  const classes = [
    "virtual-table scroller",
    isStacked && "stacked",
    isStacked && titleWidth && "hanging-titles",
    total <= FEW_ROWS && "few-rows",
  ];
  return (
    <div
      class={classes.filter(Boolean).join(" ")}
      ref={scroller}
      role="table"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={total + 1}
      onWheel={release}
      onPointerDown={release}
      onKeyDown={release}
      style={{ "--columns": tracks, "--title-width": titleWidth }}
    >
      <div role="row" class={isStacked ? "unseen" : "head"} aria-rowindex={1}>
        {columns.map((column) => (
          <div role="columnheader" key={column.title} class={column.class}>
            {column.title}
          </div>
        ))}
      </div>
      <div
        role="rowgroup"
        class={items.length < total ? "partial" : undefined}
        style={{ height: px(height - headHeight), paddingTop: px(above) }}
      >
        {items.map((item) => {
          const index = first + item.index;
          const content = row(index);
          return (
            <div
              role="row"
              key={index}
              ref={virtual.measureElement}
              class={content?.class}
              style={content ? undefined : { height: px(item.size) }}
              aria-rowindex={index + 2}
              aria-current={index === current || undefined}
              data-index={item.index}
              data-is={content?.is}
              data-about={content?.about}
              onClick={content?.onClick}
            >
              {columns.map((column, at) => (
                <div
                  role="cell"
                  key={column.title}
                  class={column.class}
                  data-stacks={column.stacks}
                  data-title={column.stacks && column.title}
                >
                  {content?.cells[at]}
                </div>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** A column wide enough for the numbers up to `largest`. */
export const numberColumn = (title: string, largest: number): Column => ({
  title,
  width: "0fr",
  characters: Math.max(String(largest).length, title.length),
  class: "number",
});
