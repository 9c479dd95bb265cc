// A list of groups of table cells. Choosing a row selects the first cell of its group.
import type { ComponentChildren } from "preact";
import { count } from "../../../../core/text.ts";
import type { Method } from "../../../../engine/types.ts";
import type { Pages } from "../../../queries/usePages.ts";
import type { Cell } from "../../../store/selection.ts";
import type { Column } from "../../../ui/columns.ts";
import { RovingFocus } from "../../../ui/RovingFocus.tsx";
import { VirtualTable } from "../../../ui/VirtualTable.tsx";

export interface ListProps {
  method: Method;
  selected?: Cell;
  onOpen(cell: Cell): void;
}

interface Props<Group> extends ListProps {
  label: string;
  total: number;
  groups: Pages<Group>;
  /** The columns after the first, which counts the group's cells. */
  columns: Column[];
  describe(group: Group): ComponentChildren[];
}

export function CellList<Group extends { count: number; first: Cell }>(props: Props<Group>) {
  const { label, total, groups, columns, describe, selected, onOpen } = props;
  function row(index: number) {
    const group = groups.at(index);
    if (!group) return undefined;
    const { first, count: cells } = group;
    const isOpened = first.row === selected?.row && first.symbol === selected.symbol;
    // The row takes the button's click.
    const link = (
      <button type="button" class="link" tabIndex={-1} title={cells > 1 ? "Show the first" : "Show it"}>
        {count(cells, "cell")}
      </button>
    );
    return {
      class: isOpened ? "choosable opened" : "choosable",
      onClick: () => onOpen(first),
      cells: [link, ...describe(group)],
    };
  }
  return (
    <RovingFocus>
      <VirtualTable
        label={label}
        columns={[{ title: "Cells", width: "0fr", characters: 10 }, ...columns]}
        total={total}
        row={row}
      />
    </RovingFocus>
  );
}
