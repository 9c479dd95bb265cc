// What the exercise asks for, in the teacher's words and the page's, and where it can be sent.

import { isParsing } from "../../../core/exercises/exercise.ts";
import { adviceOf, taskOf } from "../../../core/exercises/tasks.ts";
import { isFramed } from "../../store/framed.ts";
import { assigned, canEditGrammar } from "../../store/practice.ts";
import { input, state } from "../../store/state.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { Assign } from "./Assign.tsx";
import { openNewExercise, setSentence, topic } from "./answers.ts";
import { CommitOnBlurField } from "./CommitOnBlurField.tsx";
import { HandIn } from "./HandIn.tsx";

interface Props {
  /** The sentence to parse, as the engine has read or chosen it. */
  sentence?: string;
  /** Whether the engine can set this exercise. */
  isSet: boolean;
}

export function Task({ sentence, isSet }: Props) {
  const { prompt } = state.value.exercises;
  const text = input.value.trim() === "" ? (sentence ?? "") : input.value;
  return (
    <>
      <div class="task">
        <div>
          <h2>{taskOf(topic.value)}</h2>
          <p class="caption">
            {adviceOf(topic.value)
              .split("`")
              .map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}
          </p>
        </div>
        <div class="sending">
          {canEditGrammar.value && (
            <button
              type="button"
              class="button"
              title="A fresh small grammar for this exercise"
              onClick={openNewExercise}
            >
              Another one
            </button>
          )}
          {isSet && !assigned.value && !isFramed && (
            <Dialog title="Set as an exercise" button="Set as exercise" class="assign" outlined>
              {() => <Assign sentence={text} />}
            </Dialog>
          )}
          {isSet && (
            <Dialog title="Hand in" class="narrow" outlined>
              {() => <HandIn sentence={text} />}
            </Dialog>
          )}
        </div>
      </div>
      {prompt && (
        <p class="note prompt" dir="auto">
          {prompt}
        </p>
      )}
      {isParsing(topic.value) && (
        <div class="labelled sentence-field">
          <span aria-hidden="true">Sentence</span>
          <CommitOnBlurField
            label="Sentence"
            class="field formula"
            value={text}
            readOnly={assigned.value}
            onCommit={setSentence}
          />
        </div>
      )}
    </>
  );
}
