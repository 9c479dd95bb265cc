// What a search of the automaton asks for.

import type { Grammar } from "../../queries/grammar.ts";
import { asOurName, findName } from "../../ui/SearchBox.tsx";

export const SEARCHES = {
  state: { label: "Find state", hint: "Number" },
  symbol: { label: "Find symbol", hint: "Name" },
  rule: { label: "Find rule", hint: "Number or text" },
};

export type SearchKind = keyof typeof SEARCHES;

export interface Filter {
  symbol?: string;
  rule?: number;
  conflicting?: boolean;
}

export const numberBelow = (limit: number, text: string): number | undefined =>
  /^\d+$/.test(text) && Number(text) < limit ? Number(text) : undefined;

/** Undefined if the grammar has no such symbol or rule. */
export function filterFor({ symbols, rules }: Grammar, kind: SearchKind, text: string): Filter | undefined {
  if (kind === "symbol") {
    const symbol = symbols[findName(symbols, text)];
    return symbol === undefined ? undefined : { symbol };
  }
  const rule = numberBelow(rules.length + 1, text);
  if (rule !== undefined) return { rule };
  const written = rules.map(({ lhs, rhs }) => `${lhs} → ${rhs.join(" ") || "ε"}`);
  // A line of y.output begins with the rule's number, and an item has a dot.
  const typed = text
    .trim()
    .replace(/^(?:\d+\s+)?([^\s:]+?)\s*(->|→|::=|:(?=\s))\s*/, "$1 → ")
    .split(/\s+/)
    .filter((word) => word !== "•" && (word !== "." || symbols.includes(word)))
    .map((word) => (symbols.includes(word) ? word : asOurName(word)))
    .join(" ");
  const index = findName(written, typed);
  return index < 0 ? undefined : { rule: index + 1 };
}
