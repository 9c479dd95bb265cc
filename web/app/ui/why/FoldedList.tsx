// The items of a list whose ends matter most. A long one opens with its middle folded away.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { count } from "../../../core/text.ts";

const HEAD = 2;
const TAIL = 6;
/** Fewer than this are not worth a click. */
const LEAST_FOLDED = 4;

interface Props<T> {
  items: T[];
  noun: string;
  children(item: T, index: number): ComponentChildren;
}

export function FoldedList<T>({ items, noun, children }: Props<T>) {
  const [opened, setOpened] = useState<T[]>();
  const open = opened === items;
  const middle = items.length - HEAD - TAIL;
  if (middle < LEAST_FOLDED) return <>{items.map(children)}</>;
  const from = open ? HEAD : HEAD + middle;
  return (
    <>
      {items.slice(0, HEAD).map(children)}
      <li class="fold">
        <button
          type="button"
          class="link"
          aria-expanded={open}
          onClick={() => setOpened(open ? undefined : items)}
        >
          {open ? `Hide ${count(middle, noun)}` : `Show ${count(middle, `more ${noun}`)}`}
        </button>
      </li>
      {items.slice(from).map((item, index) => children(item, from + index))}
    </>
  );
}
