// The divider between the grammar and the view, as in the ARIA window splitter pattern.
// biome-ignore-all lint/a11y/useSemanticElements: an <hr> is a separator that cannot be moved
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { changeLayout, layout } from "../persistence/layout.ts";
import { px } from "../ui/useVirtual.ts";

/** In pixels: the least that the grammar and the view keep, and one press of an arrow key. */
const LEAST_SIDE = 304;
const LEAST_VIEW = 544;
const STEP = 32;

export function Splitter() {
  const handle = useRef<HTMLDivElement>(null);
  /** Where in the handle the pointer holds it. */
  const grip = useRef(0);
  const [{ now, most }, setMeasures] = useState({ now: LEAST_SIDE, most: LEAST_SIDE });
  const measure = () =>
    setMeasures({
      now: document.getElementById("side")?.offsetWidth ?? LEAST_SIDE,
      most: Math.max(LEAST_SIDE, innerWidth - LEAST_VIEW),
    });

  const { sideWidth } = layout.value;
  useLayoutEffect(() => {
    // A width that was chosen in a larger window gives way in a smaller one.
    const width = sideWidth && `clamp(${px(LEAST_SIDE)}, ${px(sideWidth)}, 100vw - ${px(LEAST_VIEW)})`;
    document.getElementById("side")?.style.setProperty("--side-width", width || null);
    measure();
    addEventListener("resize", measure);
    return () => removeEventListener("resize", measure);
  }, [sideWidth]);

  const moveTo = (width: number) =>
    changeLayout({ sideWidth: Math.round(Math.min(Math.max(width, LEAST_SIDE), most)) });
  const reset = () => changeLayout({ sideWidth: undefined });

  function onKeyDown(event: KeyboardEvent) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const width = { ArrowLeft: now - STEP, ArrowRight: now + STEP, Home: LEAST_SIDE, End: most }[event.key];
    if (width === undefined && event.key !== "Enter") return;
    event.preventDefault();
    if (width === undefined) reset();
    else moveTo(width);
  }

  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0) return;
    grip.current = event.clientX - now;
    handle.current?.setPointerCapture(event.pointerId);
  }

  function onPointerMove({ pointerId, clientX }: PointerEvent) {
    if (handle.current?.hasPointerCapture(pointerId)) moveTo(clientX - grip.current);
  }

  return (
    <section class="splitter" aria-label="Divider">
      <div
        ref={handle}
        role="separator"
        tabIndex={0}
        title="Drag to resize. Double-click to reset."
        aria-label="Width of the grammar"
        aria-controls="side"
        aria-orientation="vertical"
        aria-valuemin={LEAST_SIDE}
        aria-valuemax={most}
        aria-valuenow={now}
        aria-valuetext={`${now} pixels`}
        onKeyDown={onKeyDown}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onDblClick={reset}
      />
    </section>
  );
}
