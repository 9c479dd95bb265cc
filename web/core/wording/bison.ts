// `%expect` and the steps of a GLR parser in words, for the page and the command line alike.
import type { Expectation, StacksResult } from "../../engine/types.ts";
import { count, number } from "../text.ts";

export const isUnmet = ({ expected, found }: Expectation): boolean => expected !== found;

export function expectationText({ kind, rule, expected, found }: Expectation): string {
  const who = rule === undefined ? "The file" : `Rule ${rule}`;
  const wanted = expected === 0 ? `no ${kind} conflict` : count(expected, `${kind} conflict`);
  return `${who} expects ${wanted}, but Bison will count ${number(found)}.`;
}

export function stacksSummary({ splits, merges, deaths }: StacksResult): string {
  if (splits === 0) return "One stack throughout";
  return [count(splits, "split"), count(merges, "merge"), count(deaths, "dead end")].join(" · ");
}
