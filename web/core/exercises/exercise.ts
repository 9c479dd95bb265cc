// The exercise that a state holds, as the engine takes it. The command line reads links by this too.

import { exercises, goals, limits } from "../../engine/catalog.generated.ts";
import type { Answers, Attempt, ExerciseKind, Goal, Topic } from "../../engine/types.ts";
import { isClass, isLr, isTopDown } from "../catalog.ts";
import type { State } from "../state.ts";
import { stateOf } from "../state.ts";

export const EXERCISE_IDS: ExerciseKind[] = [...exercises];

/** The picker offers `language` last. */
export const GOAL_IDS: Goal[] = [...goals.filter((goal) => goal !== "language"), "language"];

export const LARGEST_SEED = limits.seeds - 1;

/** If the chosen method has no exercise of this kind, the most similar method that has one is used. */
export function topicOf({
  exercises: { exercise = "sets", goal = "language" },
  view: { method },
}: State): Topic {
  if (exercise === "write") return { exercise, goal };
  if (exercise === "items") return { exercise, method: isLr(method) && isClass(method) ? method : "lr0" };
  if (exercise !== "table") return { exercise };
  if (isClass(method)) return { exercise, method };
  return { exercise, method: isTopDown(method) ? "ll1" : "lalr1" };
}

/** The key under which an exercise's answers are kept: `sets`, `table-ll1`, `write-chomsky`. */
export const nameOf = ({ exercise, method, goal }: Topic): string =>
  [exercise, method ?? goal].filter(Boolean).join("-");

export const PARSING_IDS: ExerciseKind[] = ["leftmost", "rightmost", "shift-reduce"];

export const isParsing = ({ exercise }: Topic): boolean => PARSING_IDS.includes(exercise);

const NO_ANSWERS: Answers = {};

export const answersOf = (state: State): Answers =>
  state.exercises.answers?.[nameOf(topicOf(state))] ?? NO_ANSWERS;

export const hasAnyAnswer = (answers: Answers): boolean =>
  Object.values(answers).some((text) => text.trim() !== "");

export const hasAnswers = ({ exercises: { answers = {} } }: State): boolean =>
  Object.values(answers).some(hasAnyAnswer);

/** Without an input, the engine chooses the sentence. */
export function attemptOf(state: State, answers = answersOf(state)): Attempt {
  const topic = topicOf(state);
  const { input } = state.document;
  return { ...topic, ...(isParsing(topic) && input.trim() !== "" && { input }), answers };
}

/** Whether a teacher has set the exercise, so that neither the grammar nor the exercise can be changed. */
export const isAssigned = ({ exercises: { fixed, prompt } }: State): boolean =>
  fixed === true || Boolean(prompt);

/** Whether the user is working on the exercise, and has not merely opened the Practice tab. */
export const isInProgress = (state: State): boolean =>
  isAssigned(state) ||
  (!state.exercises.revealed && (state.exercises.seed !== undefined || hasAnyAnswer(answersOf(state))));

/** When the task is to write a grammar for a language, the given grammar is an answer, so it is hidden. */
export const hidesGrammar = (state: State): boolean =>
  topicOf(state).goal === "language" &&
  (isInProgress(state) || (state.view.tab === "practice" && !state.exercises.revealed));

/** The exercise alone, without anyone's answers or the settings of other views. */
export function exerciseOf(state: State): State {
  const { grammar, notation } = state.document;
  const { seed, prompt, fixed } = state.exercises;
  const topic = topicOf(state);
  const input = isParsing(topic) ? state.document.input : "";
  const { method } = state.view;
  return stateOf({ grammar, notation, input, method, view: "practice", ...topic, seed, prompt, fixed });
}
