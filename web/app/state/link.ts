// The page's state, and how it is written to and read from the fragment of a URL.
import type { Language, Method, Notation, Recovery, TransformName } from "../../engine/types.ts";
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
  type View,
} from "../catalog.ts";
import { isTooLong, limitOf } from "../limits.ts";
import { type Codec, choice, flag, integer, text, texts } from "./codecs.ts";
import { pack, unpack } from "./packing.ts";

export interface State {
  grammar: string;
  /** Without it, the notation is detected. */
  notation?: Notation;
  input: string;
  method: Method;
  view: View;
  /** Counts from 1. Without it, the last step is shown. */
  step?: number;
  /** For LL(k). Without it, the engine chooses. */
  k?: number;
  recovery?: Recovery;
  /** Whether backtracking gives up the forms that are longer than the input. */
  cutoff?: boolean;
  transform?: TransformName;
  language?: Language;
  /** Whether generated code has loops in place of tail rules. */
  loops?: boolean;
  /** The chosen state of the automaton. Without it, the one that the parse is in at `step`. */
  state?: number;
  /** Whether the automaton is drawn as a graph. */
  graph?: boolean;
  /** Which of Earley's trees, from 1. */
  tree?: number;
  /** Inputs that should parse, and inputs that should not. */
  accept?: string[];
  reject?: string[];
  /** A grammar to compare this one with. */
  other?: string;
}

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

/**
 * A query without a grammar adjusts `fallback`. Unknown keys and values are ignored.
 * Throws an Error, worded for the user, if a text is past its limit.
 */
export function readQuery(query: URLSearchParams, fallback: State = BLANK): State {
  const state = { ...(query.has("grammar") ? BLANK : fallback) };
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

export const shortestFragment = (state: State): Promise<string> => shorterForm(plainFragment(state));

/** A state with more text than this is packed in an address. */
const PLAIN_LIMIT = 2000;

export const isShort = (state: State): boolean =>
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
