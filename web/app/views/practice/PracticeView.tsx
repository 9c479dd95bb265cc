// Practice: the choice of exercise, what it asks, and the sheet on which it is worked.

import { attemptOf, hasAnyAnswer, nameOf } from "../../../core/exercises/exercise.ts";
import type { Failure } from "../../../engine/client.ts";
import type { Attempt, ExerciseResult } from "../../../engine/types.ts";
import { GrammarContext } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { assigned, canEditGrammar } from "../../store/practice.ts";
import { state } from "../../store/state.ts";
import { FailureNote } from "../../ui/Answer.tsx";
import { answers, openNewExercise, setSentence, startAgain, topic } from "./answers.ts";
import { GridSheet } from "./GridSheet.tsx";
import { ItemSheet } from "./ItemSheet.tsx";
import { ParseSheet } from "./ParseSheet.tsx";
import { Picker } from "./Picker.tsx";
import { Task } from "./Task.tsx";
import { WriteSheet } from "./WriteSheet.tsx";
import "./practice.css";

function Sheet({ layout, asked }: { layout: ExerciseResult; asked: Attempt }) {
  if (layout.position) return <ParseSheet position={layout.position} />;
  if (asked.exercise === "write") return <WriteSheet />;
  return asked.exercise === "items" ? (
    <ItemSheet />
  ) : (
    <GridSheet layout={layout} states={asked.answers?.states} />
  );
}

function Refusal({ error, hasSentence }: { error: Failure; hasSentence: boolean }) {
  if (error.code === "stopped" || error.code === "crashed") return <FailureNote error={error} />;
  return (
    <div class="note row bad" role="alert">
      <p>
        {error.code === "limit" && <strong>Too large. </strong>}
        {error.message}
      </p>
      <div class="ways-on">
        {hasSentence && !assigned.value && (
          <button type="button" class="button fix" onClick={() => setSentence("")}>
            Choose a sentence for me
          </button>
        )}
        {canEditGrammar.value && (
          <button type="button" class="button fix" onClick={openNewExercise}>
            Practise on a small grammar
          </button>
        )}
        {hasAnyAnswer(answers.value) && (
          <button type="button" class="button fix" onClick={startAgain}>
            Start again
          </button>
        )}
      </div>
    </div>
  );
}

function Exercise() {
  // No other answers change what is drawn.
  const { states, moves } = answers.value;
  const { answer, result, pending } = useQuery(
    "exercise",
    attemptOf(state.value, { ...(states && { states }), ...(moves && { moves }) }),
  );
  return (
    <>
      <Task sentence={result?.position?.input} isSet={answer?.outcome.ok !== false} />
      {answer && result ? (
        <GrammarContext.Provider value={answer.grammar}>
          <div class="answer" aria-busy={pending}>
            <Sheet key={result.position?.input} layout={result} asked={answer.asked} />
          </div>
        </GrammarContext.Provider>
      ) : answer && !answer.outcome.ok && !pending ? (
        <Refusal error={answer.outcome.error} hasSentence={answer.asked.input !== undefined} />
      ) : (
        <p class="waiting">Working…</p>
      )}
    </>
  );
}

export function PracticeView() {
  return (
    <div class="stack practice">
      {!assigned.value && <Picker />}
      <Exercise key={nameOf(topic.value)} />
    </div>
  );
}
