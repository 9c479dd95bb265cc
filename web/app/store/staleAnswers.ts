// Keeps answers, and the student's name, with the grammar that they were given for.
//
// They outlast small edits, such as a corrected slip. Once the text has become another grammar they are set aside,
// and they return if the text does.

import { hasAnswers } from "../../core/exercises/exercise.ts";
import type { State } from "../../core/state.ts";
import { type Fields, withFields } from "../../core/state.ts";

/**
 * For each object of answers, the grammar that they were given for. It is recorded when that grammar is first
 * edited.
 */
const answeredGrammars = new WeakMap<object, string>();

let setAside: Pick<Fields, "grammar" | "answers" | "student"> | undefined;

/** Splits the text at line ends and bars. That needs no engine, so it works while a grammar is half typed. */
const alternativesOf = (text: string): string[] =>
  text
    .replace(/[^\S\n]/g, "")
    .split(/[\n|]/)
    .filter(Boolean);

/** Whether `text` still has at least half of the alternatives of `answered`. */
function isMuchTheSame(answered: string, text: string): boolean {
  const [old, present] = [alternativesOf(answered), new Set(alternativesOf(text))];
  return 2 * old.filter((each) => present.has(each)).length >= old.length;
}

/** Returns `after`, with its answers set aside if they were given for a quite different grammar. */
export function withoutStaleAnswers(before: State, after: State): State {
  const { answers, student } = before.exercises;
  if (after.document.grammar === before.document.grammar || !answers || after.exercises.answers !== answers)
    return after;
  const grammar = answeredGrammars.get(answers) ?? before.document.grammar;
  answeredGrammars.set(answers, grammar);
  if (isMuchTheSame(grammar, after.document.grammar)) return after;
  setAside = { grammar, answers, student };
  return withFields(after, { answers: undefined, student: undefined, revealed: undefined });
}

/** `after`, with the answers that were last set aside if this edit has brought their grammar back. */
export function withReturningAnswers(before: State, after: State): State {
  if (!setAside || hasAnswers(after)) return after;
  const { grammar, ...returning } = setAside;
  const isBack =
    isMuchTheSame(grammar, after.document.grammar) && !isMuchTheSame(grammar, before.document.grammar);
  return isBack ? withFields(after, returning) : after;
}

/** `state` with its grammar in another notation, for which its answers hold as they are. */
export const rewrittenAs = (state: State, grammar: string): State =>
  withFields(state, {
    grammar,
    notation: undefined,
    // A copy counts as answers to the new text.
    answers: state.exercises.answers && { ...state.exercises.answers },
  });
