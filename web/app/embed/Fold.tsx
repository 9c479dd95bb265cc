// Keeps an embed compact: a tall view shows only its top until the reader asks for more or starts to use it.
// A scroll bar would do the same, but would catch the wheel as the reader goes down the host's page.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** In pixels. It is well over the folded height, so that the button never hides only a line or two. */
const TALLEST = 680;

export function Fold({ children }: { children: ComponentChildren }) {
  const content = useRef<HTMLDivElement>(null);
  const [isTall, setTall] = useState(false);
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => {
    const element = content.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setTall(element.offsetHeight > TALLEST));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const open = () => setOpen(true);
  function showAll() {
    // The button is about to go, and the focus would go with it.
    content.current?.focus({ preventScroll: true });
    open();
  }

  const isFolded = isTall && !isOpen;
  return (
    <div class={isFolded ? "fold folded" : "fold"}>
      {/* The browser scrolls it to show what its search has found. */}
      <div class="fold-window" onScroll={open} onClickCapture={open} onKeyUpCapture={open}>
        <div ref={content} tabIndex={-1}>
          {children}
        </div>
      </div>
      {isFolded && (
        <button type="button" class="button" onClick={showAll}>
          Show all
        </button>
      )}
    </div>
  );
}
