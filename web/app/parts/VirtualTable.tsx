// A table that draws only the rows in sight. Rows may be of any height.
// biome-ignore-all lint/a11y/useSemanticElements: table elements cannot be placed freely, as virtual rows must be
// biome-ignore-all lint/a11y/useFocusableInteractive: the rows and headers of a plain table take no focus
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
// biome-ignore-all lint/a11y/useKeyWithClickEvents: a click on a row is a short cut for a control elsewhere
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { px, useVirtual } from "./useVirtual.ts";
import "./virtual-table.css";

export interface Column {
  title: string;
  /** A CSS grid track. */
  width: string;
  class?: string;
}

export interface Row {
  cells: ComponentChildren[];
  class?: string;
  /** Tags for state/pointing.ts. */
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
  /** The row to mark and keep in sight. */
  current?: number;
  /** A row to keep in sight, unmarked, in place of the current one. */
  inSight?: number;
  /** Narrower than this, the table scrolls sideways. */
  minWidth?: string;
  /** Whether the first column then stays in sight. */
  pinsFirst?: boolean;
}

const ROW_HEIGHT = 31;

/** Browsers cap an element's height, so a longer table scrolls over the part around its current row. */
const MOST_ROWS = 100_000;

export function VirtualTable(props: Props) {
  const { label, columns, total, row, current, inSight = current, minWidth, pinsFirst } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const first = Math.floor((inSight ?? 0) / MOST_ROWS) * MOST_ROWS;
  const virtual = useVirtual(scroller, {
    count: Math.max(0, Math.min(total - first, MOST_ROWS)),
    estimateSize: () => ROW_HEIGHT,
    // The rows of a large grammar are slow to draw.
    overscan: total > 100 ? 4 : 12,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: 2 * ROW_HEIGHT,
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
  const above = (items[0]?.start ?? ROW_HEIGHT) - ROW_HEIGHT;
  return (
    <div
      class={pinsFirst ? "virtual-table pins-first" : "virtual-table"}
      ref={scroller}
      role="table"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={total + 1}
      onWheel={release}
      onPointerDown={release}
      onKeyDown={release}
      style={{
        "--columns": columns.map((column) => column.width).join(" "),
        "--min-width": minWidth,
        scrollPaddingLeft: pinsFirst ? `min(${columns[0]?.width}, 35vw)` : undefined,
      }}
    >
      <div role="row" class="head" aria-rowindex={1}>
        {columns.map((column) => (
          <div role="columnheader" key={column.title} class={column.class}>
            {column.title}
          </div>
        ))}
      </div>
      <div
        role="rowgroup"
        class={items.length < total ? "partial" : undefined}
        style={{ height: px(height - ROW_HEIGHT), paddingTop: px(above) }}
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
                <div role="cell" key={column.title} class={column.class}>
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

/** A track wide enough for the numbers up to `largest`. */
export const numberColumn = (title: string, largest: number): Column => ({
  title,
  width: `${Math.max(String(largest).length, title.length) * 0.55 + 1.25}rem`,
  class: "number",
});
