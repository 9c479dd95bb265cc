// Highlights every occurrence of the symbol, rule, state, cell, step or node that is pointed at.
//
// An element says what it shows in `data-is` and what else it concerns in `data-about`, as lists of
// tags such as "rule:3". One style rule lights the elements with those tags, so nothing is redrawn, and
// rows that scroll into view are lit too. Tags hold only numbers: no user text reaches a selector.
import { effect, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";

type Kind = "symbol" | "rule" | "state" | "cell" | "step" | "node";

/** The value of a `data-is` or `data-about` attribute. A cell is a row and a column. */
export function tags(things: Partial<Record<Kind, number | (number | undefined)[]>>): string {
  let text = "";
  for (const kind in things) {
    const id = things[kind as Kind];
    if (id !== undefined) text += `${text && " "}${kind}:${id}`;
  }
  return text;
}

const pointed = signal("");

/** The rule under the pointer or the focus. */
export const pointedRule = signal<number | undefined>(undefined);

/** The rule that the open view is about: that of the current step, or of the selected cell. */
export const activeRule = signal<number | undefined>(undefined);

export function useActiveRule(rule: number | undefined): void {
  useEffect(() => {
    activeRule.value = rule;
    return () => {
      activeRule.value = undefined;
    };
  }, [rule]);
}

function pointAt(target: EventTarget | null): void {
  const found: string[] = [];
  for (let at = target instanceof Element ? target : null; at; at = at.parentElement) {
    for (const name of ["data-is", "data-about"]) found.push(at.getAttribute(name) ?? "");
  }
  pointed.value = found.filter(Boolean).join(" ");
}

export function followPointer(): void {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  effect(() => {
    const lit = pointed.value.split(" ").filter(Boolean);
    const selector = lit.map((tag) => `[data-is~="${tag}"]`).join();
    sheet.replaceSync(selector && `${selector} { background-color: var(--lit); --glow: var(--accent) }`);
    const rule = lit.find((tag) => tag.startsWith("rule:"));
    pointedRule.value = rule ? Number(rule.slice("rule:".length)) : undefined;
  });
  document.addEventListener("pointerover", (event) => pointAt(event.target));
  document.addEventListener("focusin", (event) => pointAt(event.target));
  document.documentElement.addEventListener("pointerleave", () => pointAt(null));
}
