// The inner size of an element, kept up to date.
import { useLayoutEffect, useState } from "preact/hooks";

export function useSize(element: { current: HTMLElement | null }) {
  const [width, setWidth] = useState(0);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const measure = () => {
      setWidth(element.current?.clientWidth ?? 0);
      setHeight(element.current?.clientHeight ?? 0);
    };
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return { width, height };
}
