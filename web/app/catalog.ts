// The views and parsing methods that the page offers, in the order in which it shows them.
import type { Method } from "../engine/types.ts";

export const VIEWS = {
  overview: { label: "Overview", usesMethod: false },
  sets: { label: "Sets", usesMethod: false },
  table: { label: "Table", usesMethod: true },
  parse: { label: "Parse", usesMethod: true },
} as const;

export type View = keyof typeof VIEWS;

export type Family = "top-down" | "bottom-up";

export const METHODS: Record<Method, { label: string; family: Family }> = {
  ll1: { label: "LL(1)", family: "top-down" },
  lr0: { label: "LR(0)", family: "bottom-up" },
  slr1: { label: "SLR(1)", family: "bottom-up" },
  lalr1: { label: "LALR(1)", family: "bottom-up" },
  lr1: { label: "LR(1)", family: "bottom-up" },
};

export const VIEW_IDS = Object.keys(VIEWS) as View[];
export const METHOD_IDS = Object.keys(METHODS) as Method[];

export const isTopDown = (method: Method): boolean => METHODS[method].family === "top-down";
