// The text of every export, as words tagged with their kind, so that each format can style symbols its own way.
import { inSet } from "../core/text.ts";
import { existingRule } from "../engine/rules.ts";
import type { ReadResult } from "../engine/types.ts";
import { safe, width } from "./characters.ts";

export interface Word {
  text: string;
  /** Without it the word is a sign, a number or prose. */
  kind?: "terminal" | "nonterminal";
  /** On an LR stack, the state above the symbol. */
  state?: number;
  comma?: boolean;
  /** Whether the page underlines it, as it does a handle. */
  marked?: boolean;
}

/** Words with spaces between them. */
export type Phrase = readonly Word[];

export const NOTHING: Phrase = [];

/** Stands between the actions of a conflict. */
const OR: Word = { text: "/" };

export const isConflict = (phrase: Phrase): boolean => phrase.includes(OR);

export const prose = (...texts: (string | number)[]): Phrase => texts.map((text) => ({ text: String(text) }));

export const either = (choices: Phrase[]): Phrase =>
  choices.flatMap((choice, at) => (at > 0 ? [OR, ...choice] : choice));

const listed = (members: Phrase[]): Phrase =>
  members.flatMap((member, at) =>
    member.map((word, place) => ({
      ...word,
      text: word.kind ? inSet(word.text) : word.text,
      comma: at < members.length - 1 && place === member.length - 1,
    })),
  );

export const setOf = (members: Phrase[]): Phrase =>
  members.length === 0 ? prose("∅") : [...prose("{"), ...listed(members), ...prose("}")];

/** `name` writes a word's own text. */
export const phraseText = (phrase: Phrase, name = (word: Word) => safe(word.text)): string =>
  phrase
    .map((word) => name(word) + (word.state === undefined ? "" : ` ${word.state}`) + (word.comma ? "," : ""))
    .join(" ");

export const marked = (phrase: Phrase): Phrase => phrase.map((word) => ({ ...word, marked: true }));

/** Writes each run of marked or of unmarked words, and passes the marked ones through `mark`. */
export function withMarks(
  phrase: Phrase,
  write: (run: Phrase) => string,
  mark: (text: string) => string,
): string {
  const runs: Word[][] = [];
  for (const [at, word] of phrase.entries()) {
    if (at === 0 || word.marked !== phrase[at - 1]?.marked) runs.push([]);
    runs.at(-1)?.push(word);
  }
  return runs.map((run) => (run[0]?.marked ? mark(write(run)) : write(run))).join(" ");
}

export type Measure = (phrase: Phrase) => number;

export const monospaced: Measure = (phrase) => width(phraseText(phrase));

function splitLongWord(word: Word, room: number, measure: Measure): Word[] {
  const size = measure([word]);
  if (size <= room) return [word];
  const characters = [...word.text];
  const step = Math.max(1, Math.floor((characters.length * room) / size));
  const parts: Word[] = [];
  let at = 0;
  for (; at + step < characters.length; at += step)
    parts.push({ text: characters.slice(at, at + step).join(""), kind: word.kind, marked: word.marked });
  return [...parts, { ...word, text: characters.slice(at).join("") }];
}

/** Breaks a phrase into lines of `room` characters: between words, or within one that is longer than that. */
export function wrapped(phrase: Phrase, room: number, measure = monospaced): Phrase[] {
  const lines: Word[][] = [];
  let used = Infinity;
  for (const word of phrase.flatMap((each) => splitLongWord(each, room, measure))) {
    const size = measure([word]);
    used += 1 + size;
    if (used > room) {
      lines.push([]);
      used = size;
    }
    lines.at(-1)?.push(word);
  }
  return lines;
}

/** The symbols, sets, rules and items of one grammar, as words. */
export function vocabulary(read: ReadResult) {
  const isNonterminal = new Set([...read.nonterminals, read.augmentedStart]);
  const symbol = (text: string): Word => ({
    text,
    kind: isNonterminal.has(text) ? "nonterminal" : "terminal",
  });
  const string = (names: string[]): Phrase => (names.length === 0 ? prose("ε") : names.map(symbol));
  const ruleOf = (rule: number) => existingRule(read, rule);
  return {
    symbol,
    string,
    set: (names: string[], withEmpty = false): Phrase =>
      setOf([...names.map((name) => [symbol(name)]), ...(withEmpty ? [prose("ε")] : [])]),
    rule(rule: number): Phrase {
      const { lhs, rhs } = ruleOf(rule);
      return [symbol(lhs), ...prose("→"), ...string(rhs)];
    },
    item({ rule, dot }: { rule: number; dot: number }): Phrase {
      const { lhs, rhs } = ruleOf(rule);
      return [symbol(lhs), ...prose("→"), ...rhs.map(symbol).toSpliced(dot, 0, { text: "•" })];
    },
  };
}

export type Vocabulary = ReturnType<typeof vocabulary>;
