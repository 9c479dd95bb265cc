// Ctrl+P prints all that the view can export. The browser alone would print only the rows that are drawn.
import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";
import type { Subject } from "../../../export/subjects.ts";
import type { Grammar } from "../../queries/grammar.ts";
import { notice } from "../../store/notice.ts";
import { load } from "./load.ts";
import { messageOf } from "./messageOf.ts";

/** By the button of each menu on the page. */
const offers = new Map<Element, { grammar: Grammar; subject: Subject }>();
let printing: AbortController | undefined;

async function onKeyDown(event: KeyboardEvent) {
  const isPrint = event.key === "p" && (event.ctrlKey || event.metaKey) && !event.altKey;
  if (!isPrint || event.defaultPrevented) return;
  const inOrder = [...document.querySelectorAll(".export > button")].flatMap(
    (each) => offers.get(each) ?? [],
  );
  const grammar = inOrder[0]?.grammar;
  if (!grammar) return;
  event.preventDefault();
  // Of another grammar, such as a transformed one, only a tree brings its own symbols with it.
  const subjects = inOrder
    .filter((offer) => offer.grammar === grammar || offer.subject.kind === "example-tree")
    .map(({ subject }) => subject);
  printing?.abort();
  printing = new AbortController();
  const { signal } = printing;
  try {
    await (await load()).print(grammar, subjects, signal);
  } catch (error) {
    const action = { label: "Print the screen", run: () => print() };
    if (!signal.aborted) notice.value = { kind: "alert", message: messageOf(error), action };
  }
}

export function usePrintKey(button: RefObject<Element | null>, grammar: Grammar, subject: Subject): void {
  useEffect(() => {
    const element = button.current;
    if (!element) return;
    offers.set(element, { grammar, subject });
    addEventListener("keydown", onKeyDown);
    return () => void offers.delete(element);
  });
}
