// Binds TanStack's virtualizer to Preact: which rows or columns of a scrolling element are in view.
import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualizerOptions,
} from "@tanstack/virtual-core";
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

type Options = VirtualizerOptions<HTMLElement, HTMLElement>;

export function useVirtual(
  scroller: RefObject<HTMLElement | null>,
  options: Pick<Options, "count" | "estimateSize"> & Partial<Options>,
) {
  const [, setVersion] = useState(0);
  const all: Options = {
    getScrollElement: () => scroller.current,
    observeElementRect,
    observeElementOffset,
    scrollToFn: elementScroll,
    onChange: () => setVersion((version) => version + 1),
    useAnimationFrameWithResizeObserver: true,
    ...options,
  };
  const [virtual] = useState(() => new Virtualizer(all));
  virtual.setOptions(all);
  useLayoutEffect(() => virtual._didMount(), [virtual]);
  useLayoutEffect(() => virtual._willUpdate());
  return virtual;
}

export const px = (length: number): string => `${length}px`;
