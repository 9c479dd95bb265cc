// Follows the focus: how it came to a control, and where it goes when that control leaves the page.

/** What can take the focus from a control inside it. */
const REGIONS = ".virtual-table, .card, dialog, [role=tabpanel], aside, main";

let pressed: Element | undefined;

/** Whether `control` got the focus from a click or a tap, and not from the keyboard. */
export const wasClicked = (control: Element): boolean => pressed !== undefined && control.contains(pressed);

/** Gives the focus to a part of the page that is no control, without scrolling. */
export function focusRegion(region: HTMLElement): void {
  if (!region.hasAttribute("tabindex")) {
    region.tabIndex = -1;
    region.addEventListener("blur", () => region.removeAttribute("tabindex"), { once: true });
  }
  region.focus({ preventScroll: true });
}

function regionsAround(element: Element): HTMLElement[] {
  const region = element.parentElement?.closest<HTMLElement>(REGIONS);
  return region ? [region, ...regionsAround(region)] : [];
}

/**
 * A button may disappear when it is pressed, as a fix does, and the browser then drops the focus.
 * This hands it to the innermost region that is left, so that the keyboard goes on from the same place.
 */
export function followFocus(root: HTMLElement): void {
  let last: { control: Element; regions: HTMLElement[] } | undefined;
  root.addEventListener("pointerdown", ({ target }) => {
    pressed = (target as Element).closest("label")?.control ?? (target as Element);
  });
  root.addEventListener("focusin", ({ target }) => {
    const control = target as Element;
    last = { control, regions: regionsAround(control) };
    if (!wasClicked(control)) pressed = undefined;
  });
  new MutationObserver(() => {
    if (!last || document.activeElement !== document.body) return;
    // A control that is still there was left on purpose.
    const successor = !last.control.isConnected && last.regions.find((region) => region.isConnected);
    last = undefined;
    if (successor && document.hasFocus()) focusRegion(successor);
  }).observe(root, { subtree: true, childList: true });
}
