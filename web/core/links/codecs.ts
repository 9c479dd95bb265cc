// The kinds of value that a link's keys have, and how each is written and read.
import type { TextKind } from "../limits.ts";
import { withUnixLineEnds } from "../text.ts";

export interface Codec<T> {
  /** Takes one value for each occurrence of the key. Returns undefined for a value that is not valid. */
  read(values: [string, ...string[]]): T | undefined;
  /** Returns no values for the default, which keeps links short. */
  write(value: T): string[];
  /** Set if the field is a text that the user writes, and not a choice. It selects the size limit. */
  textKind?: TextKind;
}

const omitDefault = (defaultValue: unknown) => (value: unknown) =>
  value === defaultValue ? [] : [String(value)];

export const text = (textKind: TextKind, defaultValue?: string): Codec<string> => ({
  read: ([value]) => withUnixLineEnds(value),
  write: omitDefault(defaultValue),
  textKind,
});

export const texts = (textKind: TextKind): Codec<string[]> => ({
  read: (values) => values.map(withUnixLineEnds),
  write: (values) => values,
  textKind,
});

export const choice = <T extends string | number>(ids: T[], defaultValue?: T): Codec<T> => ({
  read: ([value]) => ids.find((id) => String(id) === value),
  write: omitDefault(defaultValue),
});

export const integer = (least: number, defaultValue?: number, most = Infinity): Codec<number> => ({
  read([value]) {
    const number = Number(value || Number.NaN);
    return Number.isSafeInteger(number) && number >= least && number <= most ? number : undefined;
  },
  write: omitDefault(defaultValue),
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
export const groups = (textKind: TextKind): Codec<Record<string, Record<string, string>>> => ({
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
  textKind,
});

export const flag: Codec<boolean> = {
  read: ([value]) => value === "1" || value === "true" || undefined,
  write: (on) => (on ? ["1"] : []),
};
