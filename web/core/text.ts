// Small helpers for text: numbers and times in sentences, line ends and fixes.
import type { Fix } from "../engine/types.ts";

const NUMBERS = new Intl.NumberFormat("en-US");

export const number = (value: number): string => NUMBERS.format(value);

export const count = (value: number, noun: string): string =>
  `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

export const dateAndTime = (time: number): string =>
  new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });

/** How many of `names`, from the first, fit in `room` characters with spaces between. At least one does. */
export function countFitting(names: string[], room: number): number {
  let used = 0;
  const over = names.findIndex((name) => {
    used += name.length + 1;
    return used > room;
  });
  return over < 0 ? names.length : Math.max(over, 1);
}

/** The editors count a line end as one character, and the engine's offsets must agree with theirs. */
export const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

export function applyFix(text: string, fix: Fix): string {
  let result = "";
  let at = 0;
  for (const edit of fix.edits) {
    result += text.slice(at, edit.from) + edit.insert;
    at = edit.to;
  }
  return result + text.slice(at);
}

/** The smallest single change from `before` to `after`. */
export function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

export const longest = (names: string[]): number =>
  names.reduce((most, name) => Math.max(most, name.length), 1);

/** The quotation mark that sets a name off from the commas and braces of a set, if it needs one: `{ ',', '}' }`. */
export function quoteInSet(name: string): string {
  if (!/[,{}]/.test(name) || /^(['"]).+\1$/.test(name)) return "";
  return name.includes("'") ? '"' : "'";
}

export const inSet = (name: string): string => quoteInSet(name) + name + quoteInSet(name);
