// The open exercise and its answers, and the changes that a student makes to them.

import { computed } from "@preact/signals";
import { answersOf, LARGEST_SEED, nameOf, PARSING_IDS, topicOf } from "../../../core/exercises/exercise.ts";
import { withGrammarOfSeed } from "../../../core/exercises/seededGrammar.ts";
import type { Fields } from "../../../core/state.ts";
import { fieldsOf, stateOf, withFields } from "../../../core/state.ts";
import type { Answers } from "../../../engine/types.ts";
import { replaceWork } from "../../persistence/address.ts";
import { engineFor } from "../../queries/engines.ts";
import { isFramed } from "../../store/framed.ts";
import { warn } from "../../store/notice.ts";
import { state, update } from "../../store/state.ts";

const topicName = computed(() => nameOf(topicOf(state.value)));

export const topic = computed(() => {
  void topicName.value;
  return topicOf(state.peek());
});

export const answers = computed(() => answersOf(state.value));

const withAnswers = (next: Answers) => ({ ...state.peek().exercises.answers, [topicName.peek()]: next });

export function setAnswers(next: Answers, more?: Partial<Fields>): void {
  update({ answers: withAnswers(next), revealed: undefined, ...more });
}

/** Sets some answers. An answer that becomes empty is removed, so that it is left out of the link. */
export function fillIn(fields: Answers, more?: Partial<Fields>): void {
  const merged = Object.entries({ ...answers.peek(), ...fields });
  setAnswers(Object.fromEntries(merged.filter(([field, text]) => text !== "" || !(field in fields))), more);
}

export function startAgain(): void {
  replaceWork(withFields(state.peek(), { answers: withAnswers({}) }), "Your answers are cleared.", "opened");
}

/** Changes the sentence to parse, and clears the moves that were made for the old one. */
export function setSentence(input: string): void {
  const now = state.peek();
  if (input === now.document.input) return;
  if (!PARSING_IDS.some((id) => now.exercises.answers?.[id]?.moves)) {
    update({ input });
    return;
  }
  const kept = Object.entries(now.exercises.answers ?? {}).filter(
    ([name]) => !PARSING_IDS.some((id) => id === name),
  );
  const next = withFields(now, {
    input,
    step: undefined,
    tree: undefined,
    answers: Object.fromEntries(kept),
  });
  replaceWork(next, "The moves for the last sentence are cleared.", "opened");
}

/** Short enough to read out to a class. */
const FIRST_SEEDS = 9000;
/** Neighbouring seeds may give the same grammar. */
const TRIES = 20;

export async function openNewExercise(): Promise<void> {
  const before = state.peek();
  const { method, exercise, goal, student, view } = fieldsOf(before);
  let seed = before.exercises.seed ?? Math.floor(Math.random() * FIRST_SEEDS);
  let next = before;
  try {
    for (let tries = 0; tries < TRIES && next.document.grammar === before.document.grammar; tries++) {
      seed = (seed + 1) % (LARGEST_SEED + 1);
      const fresh = stateOf({ grammar: "", input: "", method, view, exercise, goal, student, seed });
      next = await withGrammarOfSeed(fresh, () => engineFor("invent"));
    }
  } catch (error) {
    return warn((error as Error).message);
  }
  // An embed has no Recent in which to keep the earlier work.
  const message = isFramed ? "Here is a new grammar." : "Here is a new grammar. Your earlier work is kept.";
  if (state.peek() === before) replaceWork(next, message, "opened");
}
