// The dialog that gives a student the link with their answers to this exercise.

import { exerciseOf, hasAnyAnswer, nameOf } from "../../../core/exercises/exercise.ts";
import { withFields } from "../../../core/state.ts";
import { readFailure } from "../../queries/grammar.ts";
import { state, update } from "../../store/state.ts";
import { answers, topic } from "./answers.ts";
import { LinkBox } from "./LinkBox.tsx";
import { UnreadableGrammar } from "./UnreadableGrammar.tsx";

export function HandIn({ sentence }: { sentence: string }) {
  const { student = "" } = state.value.exercises;
  const handed = withFields(exerciseOf(withFields(state.value, { input: sentence })), {
    student: student.trim(),
    answers: { [nameOf(topic.value)]: answers.value },
  });
  const owner = student.match(/[\p{L}\p{N}]+/gu)?.join("-");
  if (readFailure.value) return <UnreadableGrammar error={readFailure.value.error} what="handed in" />;
  return (
    <div class="stack sending-form">
      <p class="muted">
        {hasAnyAnswer(answers.value)
          ? "This link holds the exercise and your answers as they are now."
          : "You have no answers yet, so this link holds only the exercise."}{" "}
        Nothing is sent from here: give the link or its file to your teacher.
      </p>
      <label class="entry">
        Your name (optional)
        <input
          class="field"
          autocomplete="name"
          value={student}
          onInput={({ currentTarget }) => update({ student: currentTarget.value })}
        />
      </label>
      <LinkBox of={handed} label="Link with your answers" file={`answers${owner ? `-${owner}` : ""}.txt`} />
    </div>
  );
}
