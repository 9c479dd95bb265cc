// Brings the card that the sidebar has asked for into view.
import { useLayoutEffect, useRef } from "preact/hooks";
import { cardToShow } from "../../store/selection.ts";
import { focusRegion } from "../../ui/focus.ts";

const USER_ACTS = ["wheel", "pointerdown", "keydown"];

/** Returns the ref for the element that holds the cards. */
export function useCardToShow() {
  const cards = useRef<HTMLDivElement>(null);
  const wanted = cardToShow.value;
  useLayoutEffect(() => {
    const card = wanted && cards.current?.querySelector<HTMLElement>(`.card.${wanted}`);
    if (!cards.current || !card) return;
    focusRegion(card);
    // The cards above it grow as their answers come, so it is kept in view until the user acts.
    const observer = new ResizeObserver(() => card.scrollIntoView({ block: "nearest" }));
    for (const column of cards.current.children) observer.observe(column);
    const release = () => {
      cardToShow.value = undefined;
    };
    for (const act of USER_ACTS) addEventListener(act, release, { passive: true });
    return () => {
      observer.disconnect();
      for (const act of USER_ACTS) removeEventListener(act, release);
      if (cardToShow.peek() === wanted) release();
    };
  }, [wanted]);
  return cards;
}
