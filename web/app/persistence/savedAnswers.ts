// Finds the answers that the user has saved to an exercise that has been opened again.

import {
  answersOf,
  hasAnyAnswer,
  isAssigned,
  isParsing,
  nameOf,
  topicOf,
} from "../../core/exercises/exercise.ts";
import type { State } from "../../core/state.ts";
import { fieldsOf, withFields } from "../../core/state.ts";
import { dateAndTime } from "../../core/text.ts";
import { holdsAnswers, listWork, stateOfWork } from "./savedWork.ts";

interface SavedAnswers {
  /** Of their record. */
  id: string;
  state: State;
  message: string;
}

/** An embed may trim a grammar or change its indentation. */
const wordsOf = (text: string) => text.trim().replace(/\s+/g, " ");

function isSameExercise(open: State, saved: State): boolean {
  const asksForSentence = isParsing(topicOf(open)) && open.document.input.trim() !== "";
  return (
    isAssigned(saved) === isAssigned(open) &&
    (saved.exercises.prompt ?? "") === (open.exercises.prompt ?? "") &&
    wordsOf(saved.document.grammar) === wordsOf(open.document.grammar) &&
    (!asksForSentence || wordsOf(saved.document.input) === wordsOf(open.document.input))
  );
}

/**
 * The latest saved answers, if `open` shows an exercise that has none. Answers that came in a link are someone
 * else's.
 */
export function savedAnswersTo(open: State): SavedAnswers | undefined {
  if ((open.view.tab !== "practice" && !isAssigned(open)) || hasAnyAnswer(answersOf(open))) return undefined;
  const { method, exercise, goal } = fieldsOf(open);
  const name = nameOf(topicOf(open));
  for (const work of listWork()?.filter((each) => each.own && holdsAnswers(each)) ?? []) {
    const saved = stateOfWork(work);
    if (!hasAnyAnswer(saved.exercises.answers?.[name] ?? {}) || !isSameExercise(open, saved)) continue;
    return {
      id: work.id,
      state: withFields(saved, { view: "practice", method, exercise, goal }),
      message: `You have saved answers to this exercise, from ${dateAndTime(work.time)}.`,
    };
  }
  return undefined;
}
