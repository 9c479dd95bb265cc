// Pans and zooms a tree or a graph, and keeps the node of interest in view.
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";

/** The bounds of the drawing, whose top is at 0. */
interface Extent {
  left: number;
  right: number;
  bottom: number;
}

/** A node, by its centre. */
interface Spot {
  node: { id: number };
  x: number;
  y: number;
  width: number;
  height?: number;
}

const MARGIN = 22;
const LARGEST_FIT = 1.1;
/** A tree that would fit only below this scale opens at a readable one instead. */
const SMALLEST_FIT = 0.5;
const READABLE = 0.8;

/** The node of interest is brought to this share of the height, with more room for its ancestors than under it. */
const EYE_LEVEL = 0.6;

/** The transform that puts `focus` at EYE_LEVEL, or as near as it can without showing space beyond the drawing. */
function lookAt(focus: { x: number; y: number }, scale: number, layout: Extent, view: DOMRect) {
  const lowest = view.height - MARGIN - scale * layout.bottom;
  const y =
    lowest > MARGIN
      ? (lowest + MARGIN) / 2
      : Math.min(MARGIN, Math.max(lowest, view.height * EYE_LEVEL - scale * focus.y));
  const [atLeft, atRight] = [MARGIN - scale * layout.left, view.width - MARGIN - scale * layout.right];
  const centred = view.width / 2 - scale * focus.x;
  const x = atRight < atLeft ? Math.min(atLeft, Math.max(atRight, centred)) : centred;
  return zoomIdentity.translate(x, y).scale(scale);
}

/**
 * The camera starts afresh whenever `subject` changes; folding changes only `layout`. It goes back to
 * `focus`, if that is out of view, whenever the focus or the `step` changes.
 */
export function useCamera(layout: Extent, subject: unknown, focus: Spot | undefined, step?: number) {
  const svg = useRef<SVGSVGElement>(null);
  const scene = useRef<SVGGElement>(null);
  const latest = useRef({ layout, focus });
  latest.current = { layout, focus };

  const camera = useMemo(() => {
    const behaviour = zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.01, 3])
      .clickDistance(4)
      // A bare wheel scrolls the page. A pinch arrives as a wheel with Ctrl.
      .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event) => -Math.max(-30, Math.min(event.deltaY, 30)) / 100)
      .on("zoom", ({ transform }) => scene.current?.setAttribute("transform", String(transform)));

    function frame(smallest: number) {
      if (!svg.current) return;
      const view = svg.current.getBoundingClientRect();
      const { width, height } = view;
      if (width <= 2 * MARGIN || height <= 2 * MARGIN) return;
      const { layout, focus } = latest.current;
      const { left, right, bottom } = layout;
      const fit = Math.min(LARGEST_FIT, (width - MARGIN) / (right - left), (height - 2 * MARGIN) / bottom);
      const transform =
        fit >= smallest
          ? zoomIdentity.translate((width - fit * (left + right)) / 2, (height - fit * bottom) / 2).scale(fit)
          : lookAt(focus ?? { x: 0, y: 0 }, READABLE, layout, view);
      behaviour.transform(select(svg.current), transform);
    }

    return {
      behaviour,
      open: () => frame(SMALLEST_FIT),
      fit: () => frame(0),
      zoomBy(factor: number) {
        if (svg.current) behaviour.scaleBy(select(svg.current), factor);
      },
      show({ x, y, width: nodeWidth, height: nodeHeight = 0 }: Spot) {
        if (!svg.current) return;
        const view = svg.current.getBoundingClientRect();
        const { width, height } = view;
        const transform = zoomTransform(svg.current);
        const [left, top] = transform.apply([x - nodeWidth / 2, y]);
        const reach = Math.max(14, (nodeHeight * transform.k) / 2);
        const inSight =
          left >= 0 && left + nodeWidth * transform.k <= width && top >= reach && top <= height - reach;
        if (!inSight)
          behaviour.transform(
            select(svg.current),
            lookAt({ x, y }, transform.k, latest.current.layout, view),
          );
      },
    };
  }, []);

  useLayoutEffect(() => {
    if (!svg.current) return;
    select(svg.current).call(camera.behaviour).on("dblclick.zoom", null);
    const observer = new ResizeObserver(camera.open);
    observer.observe(svg.current);
    return () => observer.disconnect();
  }, [camera]);
  useLayoutEffect(camera.open, [subject]);
  // Folding moves nodes, but not the camera.
  useLayoutEffect(() => focus && camera.show(focus), [focus?.node.id, step]);

  return { svg, scene, camera };
}

export type Camera = ReturnType<typeof useCamera>["camera"];
