// Earley's chart as text, set by set.
import { itemSource } from "../core/wording/chart.ts";
import type { ChartItem } from "../engine/types.ts";
import { allItems, type GrammarFile } from "./grammarFile.ts";
import { align } from "./terminal.ts";
import { itemText } from "./trace.ts";

/** Each set is lined up on its own, so that a long chart is never held whole. */
export function* chartLines({ read, ask }: GrammarFile, input: string): Generator<string> {
  const { total } = ask("chart", { input, count: 1 });
  const items = allItems(total, (range) => {
    const { items, sets } = ask("chart", { input, ...range });
    return items.map((item) => ({
      ...item,
      token: sets.find((set) => set.position === item.position)?.token,
    }));
  });
  let number = 0;
  let position = -1;
  let rows: string[][] = [];
  const row = (item: ChartItem) => [
    String(++number).padStart(String(total).length + 2),
    item.used ? "✓" : " ",
    itemText(read, item),
    `from ${item.origin}`,
    itemSource(item) + (item.ways > 1 ? `  (${item.ways} ways)` : ""),
  ];
  for (const item of items) {
    if (item.position !== position) {
      yield* align(rows);
      rows = [];
      position = item.position;
      yield item.token === undefined ? `Set ${position}` : `Set ${position}, after ${item.token}`;
    }
    rows.push(row(item));
  }
  yield* align(rows);
}
