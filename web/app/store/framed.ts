/** A page in a frame shares the history, the session storage and the processor with its host, so it must spare them. */
export const isFramed = window !== window.top;

/** In pixels. */
const MARGIN = 12;

/** Scrolls a frame of fixed height so that `element` is visible. `scrollIntoView` would scroll the host's page too. */
export function scrollFrameTo(element: Element): void {
  const { top, bottom } = element.getBoundingClientRect();
  const hidden = bottom + MARGIN - innerHeight;
  if (hidden > 0) scrollBy(0, Math.min(hidden, top - MARGIN));
}
