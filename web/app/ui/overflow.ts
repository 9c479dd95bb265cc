// Marks each scrolling box with the edges beyond which it has more, so that base.css can shade those edges.
// Phones and many desktops draw no scroll bar at rest, and a list that is cut between two rows looks whole.

/** A box that scrolls takes the first of these classes, as does a drawing that pans. The second is CodeMirror's. */
const SCROLLERS = ".scroller, .cm-scroller";

/** In pixels. Less than this is a border or a rounding error, and hides nothing. */
const SLACK = 3;

const scrolledOut = (box: Element) => ({
  top: box.scrollTop,
  right: box.scrollWidth - box.clientWidth - box.scrollLeft,
  bottom: box.scrollHeight - box.clientHeight - box.scrollTop,
  left: box.scrollLeft,
});

/** A drawing pans by moving its one group. */
function pannedOut(svg: Element) {
  const frame = svg.getBoundingClientRect();
  const scene = svg.querySelector(":scope > g")?.getBoundingClientRect();
  if (!scene?.width) return { top: 0, right: 0, bottom: 0, left: 0 };
  return {
    top: frame.top - scene.top,
    right: scene.right - frame.right,
    bottom: scene.bottom - frame.bottom,
    left: frame.left - scene.left,
  };
}

function hiddenEdges(box: Element): string {
  return Object.entries(box instanceof SVGElement ? pannedOut(box) : scrolledOut(box))
    .flatMap(([edge, hidden]) => (hidden > SLACK ? edge : []))
    .join(" ");
}

/** Keeps `data-more` up to date on every scrolling box within `root`. */
export function markOverflow(root: HTMLElement): void {
  let isDue = false;
  function mark() {
    isDue = false;
    // All are measured before any is marked, so that the page is laid out once.
    const boxes = [...root.querySelectorAll<HTMLElement>(SCROLLERS)];
    for (const [box, edges] of boxes.map((box) => [box, hiddenEdges(box)] as const)) {
      if (box.dataset.more !== edges) box.dataset.more = edges;
    }
  }
  function markSoon() {
    if (!isDue) requestAnimationFrame(mark);
    isDue = true;
  }
  new MutationObserver(markSoon).observe(root, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ["class", "style", "transform"],
  });
  root.addEventListener("scroll", markSoon, { capture: true, passive: true });
  addEventListener("resize", markSoon);
  document.fonts.addEventListener("loadingdone", markSoon);
}
