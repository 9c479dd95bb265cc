// A parsing table as an ARIA grid. Only the rows and columns in view are drawn.
// biome-ignore-all lint/a11y/useSemanticElements: table elements cannot be placed freely, as virtual rows must be
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus and names its active descendant
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid handles the keys for its cells

import { useEffect, useId, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { hasRelationTable, isLr, tableName } from "../../../core/catalog.ts";
import { shortAction } from "../../../core/wording/results.ts";
import type { Action, Method, TableResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { usePages } from "../../queries/usePages.ts";
import { tags } from "../../store/highlighting.ts";
import type { Cell } from "../../store/selection.ts";
import { decode } from "../Actions.tsx";
import { RuleText, Sym } from "../Symbols.tsx";
import { useSize } from "../useSize.ts";
import { px, useVirtual } from "../useVirtual.ts";
import { GridHead, place } from "./GridHead.tsx";
import { destination } from "./keys.ts";
import { actionsAt, contextText, layOut, MOST_LINES, rowNames } from "./layout.ts";
import { routineAt, routineText } from "./routines.ts";
import "./table.css";

const ROW = 29;
const LINE = 20;

interface Props {
  method: Method;
  /** The table's totals and its first page of rows, to which the columns are sized. */
  table: TableResult;
  /** The cell that the keys move from. */
  selected?: Cell;
  /** The cell that a parser is reading. */
  inUse?: Cell;
  onSelect(cell: Cell): void;
}

function Entries({ actions, writesRules }: { actions: Action[]; writesRules: boolean }) {
  const shown = actions.slice(0, actions.length > MOST_LINES ? MOST_LINES - 1 : MOST_LINES);
  const rest = actions.length > shown.length ? ` +${actions.length - shown.length}` : "";
  if (!writesRules) return <>{shown.map(shortAction).join(" / ") + rest}</>;
  return (
    <>
      {shown.map((action) => (
        <RuleText key={action} rule={Number(action)} />
      ))}
      {rest}
    </>
  );
}

export function Grid({ method, table, selected, inUse, onSelect }: Props) {
  const grammar = useGrammar();
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const synch = table.rows[0]?.synch !== undefined;
  const pages = usePages("table", { method, k: table.k, synch }, (reply) => reply.rows);
  const layout = useMemo(() => layOut(grammar, method, table), [grammar, method, table]);
  const { columns, columnIndex, widths, writesRules } = layout;
  const lr = isLr(method);
  const names = useMemo(() => rowNames(grammar, method), [grammar, method]);
  const headHeight = lr ? 2 * ROW : ROW;

  const { width: room, height } = useSize(scroller);
  const labelWidth = Math.min(layout.labelWidth, Math.max(room * 0.35, 60));
  const spare = Math.max(0, room - labelWidth - widths.reduce((sum, width) => sum + width, 0) - 1);
  const widthOf = (column: number) => (widths[column] ?? 0) + spare / columns.length;
  const linesOf = (row: number) =>
    writesRules ? Math.max(1, ...Object.values(table.rows[row]?.cells ?? {}).map((cell) => cell.length)) : 1;

  const down = useVirtual(scroller, {
    count: table.total,
    estimateSize: (row) => ROW + LINE * (Math.min(linesOf(row), MOST_LINES) - 1),
    overscan: table.total <= table.rows.length ? table.total : 6,
    paddingStart: headHeight,
    scrollPaddingStart: headHeight,
  });
  const across = useVirtual(scroller, {
    horizontal: true,
    count: columns.length,
    estimateSize: widthOf,
    overscan: columns.length <= 30 ? columns.length : 2,
    paddingStart: labelWidth,
    scrollPaddingStart: labelWidth,
  });
  // The virtualizers keep their sizes until told to measure again.
  useLayoutEffect(() => {
    down.measure();
    across.measure();
  }, [layout, room]);

  const locate = (cell?: Cell) => {
    // An LL(k) table has no column for a lookahead that predicts nothing.
    const column = cell && columnIndex.get(cell.symbol);
    return cell && column !== undefined ? { row: cell.row, column } : undefined;
  };
  const [cursor, used] = [locate(selected), locate(inUse)];
  const { row: sightRow, column: sightColumn } = cursor ?? used ?? {};
  const measured = room > 0;
  useEffect(() => {
    if (sightRow === undefined || sightColumn === undefined || !measured) return;
    // A move to a neighbour scrolls as little as it can; a jump puts the cell in the middle.
    const go = (axis: typeof down, index: number) => {
      const { startIndex = 0, endIndex = 0 } = axis.range ?? {};
      const near = index >= startIndex - 1 && index <= endIndex + 1;
      return axis.getOffsetForIndex(index, near ? "auto" : "center")?.[0];
    };
    scroller.current?.scrollTo({ top: go(down, sightRow), left: go(across, sightColumn) });
  }, [down, across, sightRow, sightColumn, measured, height]);

  function onKeyDown(event: KeyboardEvent) {
    const { row, column } = cursor ?? used ?? { row: 0, column: 0 };
    const move = destination(event, row, column);
    if (!move) return;
    event.preventDefault();
    const [toRow, toColumn] = cursor || used || !event.key.startsWith("Arrow") ? move : [0, 0];
    const clamp = (index: number, length: number) => Math.max(0, Math.min(index, length - 1));
    onSelect({ row: clamp(toRow, table.total), symbol: columns[clamp(toColumn, columns.length)] ?? "$" });
  }

  const rows = down.getVirtualItems().filter(({ index }) => index < table.total);
  const cells = across.getVirtualItems();
  const width = px(across.getTotalSize());
  const firstGoto = lr ? grammar.terminals.length + 1 : columns.length;
  const actionWidth = widths.slice(0, firstGoto).reduce((sum, _, column) => sum + widthOf(column), 0);
  const headRows = lr ? 2 : 1;
  const cursorDrawn =
    rows.some(({ index }) => index === cursor?.row) && cells.some(({ index }) => index === cursor?.column);

  return (
    <div
      class={hasRelationTable(method) ? "grid scroller relations" : "grid scroller"}
      ref={scroller}
      role="grid"
      tabIndex={0}
      aria-label={tableName(method, table.k)}
      aria-readonly="true"
      aria-rowcount={table.total + headRows}
      aria-colcount={columns.length + 1}
      aria-activedescendant={cursorDrawn ? `${id}-${cursor?.row}-${cursor?.column}` : undefined}
      style={{ "--label-width": px(labelWidth) }}
      onKeyDown={onKeyDown}
    >
      <GridHead
        method={method}
        columns={columns}
        cells={cells}
        firstGoto={firstGoto}
        width={width}
        actionWidth={actionWidth}
      />
      <div
        role="rowgroup"
        class={rows.length < table.total || cells.length < columns.length ? "body partial" : "body"}
        style={{ width, height: px(down.getTotalSize() - headHeight) }}
      >
        {rows.map(({ index: row, start, size }) => {
          const content = table.rows[row] ?? pages.at(row);
          const label = content?.label ?? (table.strong === false ? "" : (names[row] ?? ""));
          const context = content?.context && contextText(content.context);
          return (
            <div
              role="row"
              key={row}
              aria-rowindex={row + headRows + 1}
              style={{ top: px(start - headHeight), height: px(size) }}
            >
              <div
                role="rowheader"
                class="label"
                aria-colindex={1}
                title={lr ? undefined : `${label} ${context ?? ""}`.trim()}
                data-is={lr ? tags({ state: row }) : undefined}
              >
                {lr ? row : <Sym name={label} />}
                {context && ` ${context}`}
              </div>
              {cells.map((cell) => {
                const column = cell.index;
                const symbol = columns[column] ?? "";
                const actions = actionsAt(content, symbol);
                const decoded = hasRelationTable(method) ? [] : actions.slice(0, MOST_LINES).map(decode);
                const routine =
                  content && actions.length === 0 && routineAt(grammar, method, { row, symbol });
                const classes = [
                  "cell",
                  column === firstGoto && "goto",
                  actions.length > 1 && "conflict",
                  used?.row === row && used.column === column && "in-use",
                ];
                return (
                  <div
                    role="gridcell"
                    key={column}
                    id={`${id}-${row}-${column}`}
                    class={classes.filter(Boolean).join(" ")}
                    aria-colindex={column + 2}
                    aria-selected={cursor?.row === row && cursor.column === column}
                    data-is={tags({ cell: [row, column] })}
                    data-about={decoded.map(({ rule, state }) => tags({ rule, state })).join(" ")}
                    style={place(cell)}
                    onClick={() => onSelect({ row, symbol })}
                  >
                    {actions.length > 1 && <span class="unseen">Conflict: </span>}
                    {actions.length > 0 && <Entries actions={actions} writesRules={writesRules} />}
                    {routine ? (
                      <span class="routine" title={routine.message}>
                        {routineText(routine)}
                      </span>
                    ) : (
                      content?.synch?.includes(symbol) && <span class="synch">synch</span>
                    )}
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
    </div>
  );
}
