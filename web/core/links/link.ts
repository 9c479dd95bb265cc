// The page's state, and how it is written to and read from the fragment of a URL.
import {
  DEFAULT_LANGUAGE,
  DEFAULT_METHOD,
  DEFAULT_TRANSFORM,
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
import { type Codec, choice, flag, groups, integer, text, texts } from "./codecs.ts";
import { pack, unpack } from "./packing.ts";

/**
 * How each field is written, in the order of a link. A new field needs only a line here: links, saved work
 * and embeds all go by this table. A key that has been released keeps its name and its meaning for ever.
 */
const KEYS: { [Key in keyof Required<State>]: Codec<NonNullable<State[Key]>> } = {
  grammar: text("grammar"),
  input: text("input"),
  method: choice(METHOD_IDS),
  view: choice(VIEW_IDS),
  notation: choice(NOTATION_IDS),
  step: integer(1),
  k: choice(LOOKAHEADS),
  recovery: choice(RECOVERY_IDS, "none"),
  cutoff: flag,
  transform: choice(TRANSFORM_IDS, DEFAULT_TRANSFORM),
  language: choice(LANGUAGE_IDS, DEFAULT_LANGUAGE),
  loops: flag,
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

const FIELDS = Object.entries(KEYS) as [keyof State, Codec<unknown>][];

const BLANK: State = { grammar: "", input: "", method: DEFAULT_METHOD, view: "overview" };

/** `part` keeps only what the user wrote, or only how it is looked at. */
export function queryOf(state: State, part?: "texts" | "choices"): URLSearchParams {
  const query = new URLSearchParams();
  for (const [key, { write, holds }] of FIELDS) {
    if (state[key] === undefined || (part && part !== (holds ? "texts" : "choices"))) continue;
    for (const value of write(state[key])) query.append(key, value);
  }
  return query;
}

export const textsOf = (state: State): string => String(queryOf(state, "texts"));

/** A quick test for a state that was made from the other: lists and answers are compared by identity. */
export const haveSameTexts = (before: State, after: State): boolean =>
  FIELDS.every(([key, { holds }]) => !holds || before[key] === after[key]);

/**
 * A query without a grammar or a seed adjusts `fallback`. Unknown keys and values are ignored.
 * Throws an Error, worded for the user, if a text is past its limit.
 */
export function readQuery(query: URLSearchParams, fallback: State = BLANK): State {
  const isSeeded = KEYS.seed.read([query.get("seed") ?? ""]) !== undefined;
  const state = { ...(query.has("grammar") || isSeeded ? BLANK : fallback) };
  if (isSeeded || ["exercise", "prompt", "fixed"].some((key) => query.has(key))) state.view = "practice";
  for (const [key, { read, holds }] of FIELDS) {
    const values = query.getAll(key);
    if (holds && values.some((value) => isTooLong(holds, value))) {
      throw new Error(`The ${holds} in this link is larger than ${limitOf(holds)}.`);
    }
    const value = values.length > 0 ? read(values as [string]) : undefined;
    if (value !== undefined) Object.assign(state, { [key]: value });
  }
  return state;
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

export const isShort = (state: State): boolean =>
  !hidesGrammar(state) &&
  FIELDS.flatMap(([key, { write, holds }]) =>
    holds && state[key] !== undefined ? write(state[key]) : [],
  ).reduce((sum, { length }) => sum + length, 0) <= PLAIN_LIMIT;

/** For an address that follows every edit: it stays readable while it is short. */
export const addressFragment = async (state: State): Promise<string> =>
  isShort(state) ? plainFragment(state) : shortestFragment(state);

/** The keys of a fragment in either form. Those beside `z` count where the packed ones leave a gap. */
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
