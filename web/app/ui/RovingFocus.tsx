// Makes a table with many buttons one tab stop: the arrow keys move among those with a tabindex of −1.
// biome-ignore-all lint/a11y/noStaticElementInteractions: it only hears the keys of the table and buttons in it
import type { ComponentChildren } from "preact";

const STOP = 'button[tabindex="-1"]';

const stopsIn = (element: Element) => [...element.querySelectorAll<HTMLElement>(STOP)];

/** The first stop in the nearest row, above or below, that has one in the same column. */
function inColumn(from: Element, way: "previousElementSibling" | "nextElementSibling") {
  const cell = from.closest('[role="cell"]');
  if (!cell?.parentElement) return undefined;
  const column = [...cell.parentElement.children].indexOf(cell);
  for (let row = cell.parentElement[way]; row; row = row[way]) {
    const stop = row.children[column]?.querySelector<HTMLElement>(STOP);
    if (stop) return stop;
  }
  return undefined;
}

/** The button that gets the first arrow key: the selected one, or else the first that is visible. */
function entryStop(table: Element): HTMLElement | undefined {
  const top = table.querySelector(".head")?.getBoundingClientRect().bottom ?? 0;
  const inSight = stopsIn(table).filter((stop) => stop.getBoundingClientRect().top >= top);
  return inSight.find((stop) => stop.ariaPressed === "true") ?? inSight[0];
}

function destination(key: string, from: HTMLElement, table: Element): HTMLElement | undefined {
  if (!from.matches(STOP)) return entryStop(table);
  if (key === "ArrowUp") return inColumn(from, "previousElementSibling");
  if (key === "ArrowDown") return inColumn(from, "nextElementSibling");
  const stops = stopsIn(table);
  return stops[stops.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
}

/** With `selects`, a move also presses the toggle button that it reaches. */
export function RovingFocus({ selects, children }: { selects?: boolean; children: ComponentChildren }) {
  function onKeyDown(event: KeyboardEvent) {
    if (!event.key.startsWith("Arrow") || event.altKey || event.ctrlKey || event.metaKey) return;
    const to = destination(event.key, event.target as HTMLElement, event.currentTarget as Element);
    if (!to) return;
    event.preventDefault();
    to.focus({ preventScroll: true });
    to.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (selects && to.ariaPressed === "false") to.click();
  }
  return (
    <div class="roving" onKeyDown={onKeyDown}>
      {children}
    </div>
  );
}
