// What is selected on the page but is no part of a link: a table cell, and a place in the grammar text.
import { batch, signal } from "@preact/signals";
import type { Method, Range } from "../../engine/types.ts";
import { update } from "./state.ts";

export interface Cell {
  row: number;
  symbol: string;
}

export const selectedCell = signal<(Cell & { method: Method }) | undefined>(undefined);

export function openTable(method: Method, cell?: Cell): void {
  batch(() => {
    selectedCell.value = cell && { method, row: cell.row, symbol: cell.symbol };
    update({ method, view: "table" });
  });
}

/** While this is set, the next two trees that are shown for a conflict are scrolled into view. */
export const shouldScrollToTrees = signal(false);

export type OverviewCard = "rules" | "problems";

/** While this is set, Overview keeps that card in view. */
export const cardToShow = signal<OverviewCard | undefined>(undefined);

export function openOverview(card: OverviewCard): void {
  batch(() => {
    cardToShow.value = card;
    update({ view: "overview", ...(card === "rules" && { diagrams: false }) });
  });
}

/** The LL(k) table of the least k that works. */
export function openLeastLlkTable(): void {
  batch(() => {
    update({ k: undefined });
    openTable("llk");
  });
}

export const openMakeLl1 = (): void => update({ view: "transform", transform: "make-ll1" });

/** The grammar editor selects each range that is put here. */
export const rangeToSelect = signal<Range | undefined>(undefined);

/** The grammar editor scrolls to each rule that is put here, and leaves its selection and the focus alone. */
export const ruleToShow = signal<{ rule: number } | undefined>(undefined);

export function scrollEditorToRule(rule: number): void {
  ruleToShow.value = { rule };
}

export function selectInEditor({ from, to }: Range): void {
  rangeToSelect.value = { from, to };
}
