// The head of a parsing table: the symbols of the columns in view, under ACTION and GOTO for an LR method.
// biome-ignore-all lint/a11y/useSemanticElements: table elements cannot be placed freely, as virtual rows must be
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus and names its active descendant
import type { VirtualItem } from "@tanstack/virtual-core";
import { isLr, isTopDown } from "../../../core/catalog.ts";
import type { Method } from "../../../engine/types.ts";
import { Lookahead } from "../Lookahead.tsx";
import { px } from "../useVirtual.ts";

export const place = ({ start, size }: VirtualItem) => ({ left: px(start), width: px(size) });

interface Props {
  method: Method;
  columns: string[];
  /** The columns that are drawn. */
  cells: VirtualItem[];
  firstGoto: number;
  width: string;
  actionWidth: number;
}

export function GridHead({ method, columns, cells, firstGoto, width, actionWidth }: Props) {
  const lr = isLr(method);
  return (
    <div role="rowgroup" class="head" style={{ width }}>
      {lr && (
        <div role="row" class="parts" aria-rowindex={1}>
          <div class="label" role="presentation" />
          <div
            role="columnheader"
            aria-colindex={2}
            aria-colspan={firstGoto}
            style={{ width: px(actionWidth) }}
          >
            <span>ACTION</span>
          </div>
          <div
            role="columnheader"
            class="goto"
            aria-colindex={firstGoto + 2}
            aria-colspan={columns.length - firstGoto}
          >
            <span>GOTO</span>
          </div>
        </div>
      )}
      <div role="row" aria-rowindex={lr ? 2 : 1}>
        <div role="columnheader" class="label" aria-colindex={1}>
          {lr ? (
            "State"
          ) : (
            <span class="unseen">{isTopDown(method) ? "Nonterminal" : "Terminal on the stack"}</span>
          )}
        </div>
        {cells.map((cell) => (
          <div
            role="columnheader"
            key={cell.index}
            class={cell.index === firstGoto ? "cell goto" : "cell"}
            aria-colindex={cell.index + 2}
            style={place(cell)}
          >
            <Lookahead text={columns[cell.index] ?? ""} />
          </div>
        ))}
      </div>
    </div>
  );
}
