// The text of a state in a graph, cut so that no node grows with the grammar.
import type { NeighbourhoodResult, Rule, StateItem } from "../../engine/types.ts";
import { count, countFitting, inSet } from "../text.ts";

export type GraphState = NeighbourhoodResult["states"][number];

/** `symbol` is the whole name of a symbol, which `text` may cut short. Without it the word is a sign. */
export interface Word {
  text: string;
  symbol?: string;
}

export interface Label {
  title: string;
  /** The lines. Their words have spaces between them. */
  kernel: Word[][];
  closure: Word[][];
  /** A last line that says how many items are left out. */
  rest?: string;
}

/** How much a node shows: at most how many items, and whether with their lookaheads. */
export const FULL = { items: 10, lookaheads: true };
export const BRIEF = { items: 3, lookaheads: false };

/** About the most characters on each side of a dot, and of lookaheads. */
const SIDE_ROOM = 20;
const LOOKAHEAD_ROOM = 14;
const LONGEST_NAME = 22;
/** A longer item without lookaheads breaks after its arrow. */
const BRIEF_LINE = 30;
const INDENT = "\u00a0";

export function shortName(name: string): string {
  const characters = [...name.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, "�")];
  const cut = characters.length > LONGEST_NAME;
  return (cut ? [...characters.slice(0, LONGEST_NAME - 1), "…"] : characters).join("");
}

function within(names: string[], room: number): Word[] {
  const words = names
    .slice(0, countFitting(names, room))
    .map((symbol) => ({ text: shortName(symbol), symbol }));
  return words.length < names.length ? [...words, { text: "…" }] : words;
}

/** A comma that is itself a lookahead must not be confused with the comma before the lookaheads. */
const quoted = (word: Word): Word => ({ ...word, text: inSet(word.text) });

function itemWords({ lhs, rhs }: Rule, { dot, lookaheads }: StateItem): Word[] {
  return [
    ...within([lhs], SIDE_ROOM),
    { text: "→" },
    ...within(rhs.slice(0, dot).reverse(), SIDE_ROOM).reverse(),
    { text: "•" },
    ...within(rhs.slice(dot), SIDE_ROOM),
    ...(lookaheads?.length ? [{ text: "," }, ...within(lookaheads, LOOKAHEAD_ROOM).map(quoted)] : []),
  ];
}

export const lineText = (words: Word[]): string => words.map(({ text }) => text).join(" ");

export type Heading = Pick<GraphState, "state" | "accepts" | "conflicts">;

export const stateTitle = ({ state, accepts, conflicts }: Heading): string =>
  [state, accepts && "accepts", conflicts.length > 0 && "conflict"]
    .filter((part) => part !== false)
    .join(" · ");

export function stateLabel(state: GraphState, ruleOf: (rule: number) => Rule | undefined, detail = FULL) {
  const lines = (items: StateItem[], room: number) =>
    items.slice(0, room).flatMap((item) => {
      const words = itemWords(
        ruleOf(item.rule) ?? { lhs: "", rhs: [] },
        detail.lookaheads ? item : { ...item, lookaheads: [] },
      );
      // Narrow nodes let a neighbourhood of long names fit the page.
      return !detail.lookaheads && lineText(words).length > BRIEF_LINE
        ? [words.slice(0, 2), [{ text: INDENT }, ...words.slice(2)]]
        : [words];
    });
  const kernel = lines(state.kernel, detail.items);
  const room = Math.max(0, detail.items - state.kernel.length);
  const closure = lines(state.closure, room);
  const left =
    Math.max(0, state.kernel.length - detail.items) +
    state.closureSize -
    Math.min(room, state.closure.length);
  const rest = [left > 0 && count(left, "more item"), state.hidden > 0 && count(state.hidden, "more move")];
  return {
    title: stateTitle(state),
    kernel,
    closure,
    rest: rest.filter(Boolean).join(", ") || undefined,
  } satisfies Label;
}
