// What added an item to Earley's chart, in a few words, for the page and the command line alike.
import type { ChartItem } from "../../engine/types.ts";

/** Items are numbered from 1. */
export function itemSource({ action, source, cause }: ChartItem): string {
  const from = [source, cause].flatMap((index) => (index === undefined ? [] : index + 1));
  return `${action === "leo" ? "shortcut" : action} ${from.join(", ")}`.trimEnd();
}
