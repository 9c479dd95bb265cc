// The kinds of value that a link's keys have, and how each is written and read.
import type { TextKind } from "../limits.ts";
import { withUnixLineEnds } from "../text.ts";

export interface Codec<T> {
  /** Gives undefined for what it does not know. There is a value for each time that the key occurs. */
  read(values: [string, ...string[]]): T | undefined;
  /** Gives no value for a default, which keeps links short. */
  write(value: T): string[];
  /** Set for what the user writes, which is what makes a piece of work. It names the limit that applies. */
  holds?: TextKind;
}

const unless = (usual: unknown) => (value: unknown) => (value === usual ? [] : [String(value)]);

export const text = (holds: TextKind, usual?: string): Codec<string> => ({
  read: ([value]) => withUnixLineEnds(value),
  write: unless(usual),
  holds,
});

export const texts = (holds: TextKind): Codec<string[]> => ({
  read: (values) => values.map(withUnixLineEnds),
  write: (values) => values,
  holds,
});

export const choice = <T extends string | number>(ids: T[], usual?: T): Codec<T> => ({
  read: ([value]) => ids.find((id) => String(id) === value),
  write: unless(usual),
});

export const integer = (least: number, usual?: number, most = Infinity): Codec<number> => ({
  read([value]) {
    const number = Number(value || Number.NaN);
    return Number.isSafeInteger(number) && number >= least && number <= most ? number : undefined;
  },
  write: unless(usual),
});

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : [];

const textsIn = (value: unknown) =>
  Object.fromEntries(
    entriesOf(value).flatMap(([name, each]) =>
      typeof each === "string" ? [[name, withUnixLineEnds(each)]] : [],
    ),
  );

/** Groups of named texts, as JSON. */
export const groups = (holds: TextKind): Codec<Record<string, Record<string, string>>> => ({
  read([value]) {
    try {
      return Object.fromEntries(entriesOf(JSON.parse(value)).map(([name, group]) => [name, textsIn(group)]));
    } catch {
      return undefined;
    }
  },
  write(value) {
    const filled = Object.entries(value).filter(([, group]) => Object.keys(group).length > 0);
    return filled.length > 0 ? [JSON.stringify(Object.fromEntries(filled))] : [];
  },
  holds,
});

export const flag: Codec<boolean> = {
  read: ([value]) => value === "1" || value === "true" || undefined,
  write: (on) => (on ? ["1"] : []),
};
