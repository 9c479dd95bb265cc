// Finds the answers that the user has saved to an exercise that has been opened again.

import { answersOf, isAssigned, isBegun, isParsing, nameOf, topicOf } from "../../core/exercises/exercise.ts";
import type { State } from "../../core/state.ts";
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
  const asksForSentence = isParsing(topicOf(open)) && open.input.trim() !== "";
  return (
    isAssigned(saved) === isAssigned(open) &&
    (saved.prompt ?? "") === (open.prompt ?? "") &&
    wordsOf(saved.grammar) === wordsOf(open.grammar) &&
    (!asksForSentence || wordsOf(saved.input) === wordsOf(open.input))
  );
}

/** The latest, if `open` shows an exercise without answers. Answers that came in a link are someone else's. */
export function savedAnswersTo(open: State): SavedAnswers | undefined {
  if ((open.view !== "practice" && !isAssigned(open)) || isBegun(answersOf(open))) return undefined;
  const { method, exercise, goal } = open;
  const name = nameOf(topicOf(open));
  for (const work of listWork()?.filter((each) => each.own && holdsAnswers(each)) ?? []) {
    const saved = stateOfWork(work);
    if (!isBegun(saved.answers?.[name] ?? {}) || !isSameExercise(open, saved)) continue;
    return {
      id: work.id,
      state: { ...saved, view: "practice", method, exercise, goal },
      message: `You have saved answers to this exercise, from ${dateAndTime(work.time)}.`,
    };
  }
  return undefined;
}
