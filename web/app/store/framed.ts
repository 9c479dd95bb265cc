/** In a frame the page is a guest: the history, the tab's storage and the processor are its host's. */
export const isFramed = window !== window.top;

/** In pixels. */
const MARGIN = 12;

/** Shows what hangs out under a frame of fixed height. `scrollIntoView` would scroll the host's page too. */
export function scrollFrameTo(element: Element): void {
  const { top, bottom } = element.getBoundingClientRect();
  const hidden = bottom + MARGIN - innerHeight;
  if (hidden > 0) scrollBy(0, Math.min(hidden, top - MARGIN));
}
