// Arrow keys move between the text boxes of a table: sideways only once the caret has nowhere to go.
export function onGridKey(event: KeyboardEvent): void {
  const { target, key } = event;
  if (
    !(target instanceof HTMLInputElement) ||
    event.altKey ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey
  )
    return;
  const cell = target.closest<HTMLTableCellElement>("td, th");
  const row = target.closest("tr");
  if (!cell || !row) return;
  const beside = (other: Element | null) => other?.children[cell.cellIndex];
  const next = {
    ArrowUp: beside(row.previousElementSibling),
    ArrowDown: beside(row.nextElementSibling),
    ArrowLeft: target.selectionStart === 0 ? cell.previousElementSibling : undefined,
    ArrowRight: target.selectionEnd === target.value.length ? cell.nextElementSibling : undefined,
  }[key]?.querySelector("input");
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}
