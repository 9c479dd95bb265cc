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
import { isTooLong, LIMITS, limitOf, TEXT_KINDS } from "../limits.ts";
import { withUnixLineEnds } from "../text.ts";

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

const BLANK: State = { grammar: "", input: "", method: DEFAULT_METHOD, view: "overview" };

export function plainFragment(state: State): string {
  const { grammar, notation, input, method, view, step, k, recovery, cutoff, transform, language, loops } =
    state;
  const query = new URLSearchParams({ grammar, input, method, view });
  if (notation !== undefined) query.set("notation", notation);
  if (step !== undefined) query.set("step", String(step));
  if (k !== undefined) query.set("k", String(k));
  if (recovery && recovery !== "none") query.set("recovery", recovery);
  if (cutoff) query.set("cutoff", "1");
  if (transform && transform !== DEFAULT_TRANSFORM) query.set("transform", transform);
  if (language && language !== DEFAULT_LANGUAGE) query.set("language", language);
  if (loops) query.set("loops", "1");
  if (state.state !== undefined) query.set("state", String(state.state));
  if (state.graph) query.set("graph", "1");
  if (state.tree !== undefined && state.tree > 1) query.set("tree", String(state.tree));
  for (const text of state.accept ?? []) query.append("accept", text);
  for (const text of state.reject ?? []) query.append("reject", text);
  if (state.other) query.set("other", state.other);
  return query.toString();
}

/** The plain fragment or the packed one, whichever is shorter. */
export async function shortestFragment(state: State): Promise<string> {
  const plain = plainFragment(state);
  const packed = `z=${await pack(plain)}`;
  return packed.length < plain.length ? packed : plain;
}

/**
 * A fragment without a grammar adjusts `fallback`. Unknown keys and values are ignored.
 * Throws an Error, worded for the user, if a fragment cannot be unpacked or holds too much.
 */
export async function readFragment(fragment: string, fallback: State): Promise<State> {
  let query = new URLSearchParams(fragment);
  const packed = query.get("z");
  if (packed !== null) query = new URLSearchParams(await unpack(packed));
  const held = { grammar: ["grammar", "other"], input: ["input", "accept", "reject"] };
  const tooLong = TEXT_KINDS.find((kind) =>
    held[kind].some((key) => query.getAll(key).some((text) => isTooLong(kind, text))),
  );
  if (tooLong) throw new Error(`The ${tooLong} in this link is larger than ${limitOf(tooLong)}.`);
  const base = query.has("grammar") ? BLANK : fallback;
  const integer = (key: string, least: number) => {
    const value = Number(query.get(key) || Number.NaN);
    return Number.isSafeInteger(value) && value >= least ? value : undefined;
  };
  const texts = (key: string) => (query.has(key) ? query.getAll(key).map(withUnixLineEnds) : undefined);
  return {
    grammar: withUnixLineEnds(query.get("grammar") ?? base.grammar),
    notation: NOTATION_IDS.find((id) => id === query.get("notation")) ?? base.notation,
    input: withUnixLineEnds(query.get("input") ?? base.input),
    method: METHOD_IDS.find((id) => id === query.get("method")) ?? base.method,
    view: VIEW_IDS.find((id) => id === query.get("view")) ?? base.view,
    step: integer("step", 1) ?? base.step,
    k: LOOKAHEADS.find((k) => String(k) === query.get("k")) ?? base.k,
    recovery: RECOVERY_IDS.find((id) => id === query.get("recovery")) ?? base.recovery,
    cutoff: query.get("cutoff") === "1" || base.cutoff,
    transform: TRANSFORM_IDS.find((id) => id === query.get("transform")) ?? base.transform,
    language: LANGUAGE_IDS.find((id) => id === query.get("language")) ?? base.language,
    loops: query.get("loops") === "1" || base.loops,
    state: integer("state", 0) ?? base.state,
    graph: query.get("graph") === "1" || base.graph,
    tree: integer("tree", 1) ?? base.tree,
    accept: texts("accept") ?? base.accept,
    reject: texts("reject") ?? base.reject,
    other: texts("other")?.[0] ?? base.other,
  };
}

async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  let binary = "";
  for (const byte of new Uint8Array(await new Response(stream).arrayBuffer())) {
    binary += String.fromCharCode(byte);
  }
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Deflate expands about a thousandfold at most, so small slices keep a bomb from filling memory. */
const SLICE_BYTES = 4096;

/** The longest grammar and input with every byte written as `%XX`, and room for the other keys. */
const MAX_BYTES = 3 * (LIMITS.grammar + LIMITS.input) + 4096;

async function unpack(packed: string): Promise<string> {
  let text = "";
  let size = 0;
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    let at = 0;
    const slices = new ReadableStream<BufferSource>({
      pull(controller) {
        if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + SLICE_BYTES));
        else controller.close();
        at += SLICE_BYTES;
      },
    });
    const reader = slices.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
    const decoder = new TextDecoder();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > MAX_BYTES) {
        await reader.cancel();
        break;
      }
      text += decoder.decode(chunk.value, { stream: true });
    }
  } catch {
    throw new Error("This link is damaged, perhaps cut short when it was copied. Ask for it again.");
  }
  if (size > MAX_BYTES) throw new Error(`This link unpacks to far more than ${limitOf("grammar")}.`);
  return text;
}
