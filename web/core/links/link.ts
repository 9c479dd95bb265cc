// Writes the page's state to the fragment of a URL, and reads it back.

import {
  CONVENTION_IDS,
  DEFAULT_LANGUAGE,
  DEFAULT_TRANSFORM,
  GENERATED_LR_IDS,
  LANGUAGE_IDS,
  LOOKAHEADS,
  METHOD_IDS,
  NOTATION_IDS,
  RECOVERY_IDS,
  TRANSFORM_IDS,
  VIEW_IDS,
} from "../catalog.ts";
import { EXERCISE_IDS, GOAL_IDS, hidesGrammar, LARGEST_SEED } from "../exercises/exercise.ts";
import { isTooLong, limitOf } from "../limits.ts";
import type { State } from "../state.ts";
import { BLANK, type Fields, fieldsOf, withFields } from "../state.ts";
import { type Codec, choice, flag, groups, integer, text, texts } from "./codecs.ts";
import { pack, unpack } from "./packing.ts";

/**
 * How each field is written, in the order of a link. Links, saved work and embeds all go by
 * this table. A key that has been released keeps its name and its meaning for ever.
 */
const KEYS: { [Key in keyof Required<Fields>]: Codec<NonNullable<Fields[Key]>> } = {
  grammar: text("grammar"),
  input: text("input"),
  method: choice(METHOD_IDS),
  view: choice(VIEW_IDS),
  notation: choice(NOTATION_IDS),
  conventions: choice(CONVENTION_IDS, "dragon"),
  lexer: text("grammar", ""),
  step: integer(1),
  k: choice(LOOKAHEADS),
  recovery: choice(RECOVERY_IDS, "none"),
  cutoff: flag,
  transform: choice(TRANSFORM_IDS, DEFAULT_TRANSFORM),
  language: choice(LANGUAGE_IDS, DEFAULT_LANGUAGE),
  parser: choice(GENERATED_LR_IDS),
  loops: flag,
  diagrams: flag,
  state: integer(0),
  graph: flag,
  tree: integer(1, 1),
  accept: texts("input"),
  reject: texts("input"),
  other: text("grammar", ""),
  exercise: choice(EXERCISE_IDS),
  goal: choice(GOAL_IDS),
  seed: integer(0, undefined, LARGEST_SEED),
  fixed: flag,
  prompt: text("input", ""),
  revealed: flag,
  student: text("input", ""),
  answers: groups("input"),
};

const CODECS = Object.entries(KEYS) as [keyof Fields, Codec<unknown>][];

/** With `part`, the query has only the user's texts, or only the other fields. */
export function queryOf(state: State, part?: "texts" | "choices"): URLSearchParams {
  const query = new URLSearchParams();
  const fields = fieldsOf(state);
  for (const [key, { write, textKind }] of CODECS) {
    if (fields[key] === undefined || (part && part !== (textKind ? "texts" : "choices"))) continue;
    for (const value of write(fields[key])) query.append(key, value);
  }
  return query;
}

export const textsOf = (state: State): string => String(queryOf(state, "texts"));

/** A quick test for a state that was made from the other: lists and answers are compared by identity. */
export function haveSameTexts(before: State, after: State): boolean {
  const [old, now] = [fieldsOf(before), fieldsOf(after)];
  return CODECS.every(([key, { textKind }]) => !textKind || old[key] === now[key]);
}

/**
 * A query without a grammar or a seed adjusts `fallback`. Unknown keys and values are ignored.
 * Throws an Error, worded for the user, if a text is past its limit.
 */
export function readQuery(query: URLSearchParams, fallback: State = BLANK): State {
  const isSeeded = KEYS.seed.read([query.get("seed") ?? ""]) !== undefined;
  const given: Partial<Fields> = {};
  if (isSeeded || ["exercise", "prompt", "fixed"].some((key) => query.has(key))) given.view = "practice";
  for (const [key, { read, textKind }] of CODECS) {
    const values = query.getAll(key);
    if (textKind && values.some((value) => isTooLong(textKind, value))) {
      throw new Error(`The ${textKind} in this link is larger than ${limitOf(textKind)}.`);
    }
    const value = values.length > 0 ? read(values as [string]) : undefined;
    if (value !== undefined) Object.assign(given, { [key]: value });
  }
  return withFields(query.has("grammar") || isSeeded ? BLANK : fallback, given);
}

export const plainFragment = (state: State): string => String(queryOf(state));

/** A plain fragment or its packed form, whichever is shorter. */
export async function shorterForm(plain: string): Promise<string> {
  const packed = `z=${await pack(plain)}`;
  return packed.length < plain.length ? packed : plain;
}

/** A grammar that is the answer to its exercise is always packed, so that it is not read by accident. */
export const shortestFragment = async (state: State): Promise<string> =>
  hidesGrammar(state) ? `z=${await pack(plainFragment(state))}` : shorterForm(plainFragment(state));

/** A state with more text than this is packed in an address. */
const PLAIN_LIMIT = 2000;

export function isShort(state: State): boolean {
  const fields = fieldsOf(state);
  const written = CODECS.flatMap(([key, { write, textKind }]) =>
    textKind && fields[key] !== undefined ? write(fields[key]) : [],
  );
  return !hidesGrammar(state) && written.reduce((sum, { length }) => sum + length, 0) <= PLAIN_LIMIT;
}

/** The fragment for the address bar: plain, and so readable, while the state is short. */
export const addressFragment = async (state: State): Promise<string> =>
  isShort(state) ? plainFragment(state) : shortestFragment(state);

/** The keys of a fragment in either form. A key outside `z` is used only if the packed text lacks it. */
export async function openFragment(fragment: string): Promise<URLSearchParams> {
  const outer = new URLSearchParams(fragment);
  const packed = outer.get("z");
  if (packed === null) return outer;
  const query = new URLSearchParams(await unpack(packed));
  outer.delete("z");
  for (const [key, value] of [...outer].filter(([key]) => !query.has(key))) query.append(key, value);
  return query;
}

/** Throws an Error, worded for the user, if a fragment cannot be unpacked or holds too much. */
export const readFragment = async (fragment: string, fallback?: State): Promise<State> =>
  readQuery(await openFragment(fragment), fallback);
