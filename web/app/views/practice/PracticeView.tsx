// Practice: the choice of exercise, what it asks, and the sheet on which it is worked.
import { Fragment } from "preact";
import type { Attempt, ExerciseResult } from "../../../engine/practice.ts";
import { FailureNote } from "../../parts/Answer.tsx";
import { attemptOf, isParsing, nameOf } from "../../state/exercise.ts";
import { GrammarContext } from "../../state/grammar.ts";
import { assigned, canEditGrammar } from "../../state/practice.ts";
import { useQuery } from "../../state/query.ts";
import { state } from "../../state/state.ts";
import { anotherOne, answers, setSentence, topic } from "./answers.ts";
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

function Exercise() {
  // No other answers change what is drawn.
  const { states, moves } = answers.value;
  const query = useQuery(
    "exercise",
    attemptOf(state.value, { ...(states && { states }), ...(moves && { moves }) }),
  );
  const { answer, result } = query;
  if (answer && !answer.outcome.ok && !query.pending) {
    const { error } = answer.outcome;
    const isRefusal = error.code === "limit" || error.code === "not-applicable";
    return (
      <>
        <Task />
        <FailureNote error={error} />
        <div class="ways-on">
          {isRefusal && isParsing(topic.value) && answer.asked.input && !assigned.value && (
            <button type="button" class="button primary" onClick={() => setSentence("")}>
              Choose a sentence for me
            </button>
          )}
          {isRefusal && canEditGrammar.value && (
            <button type="button" class="button" onClick={anotherOne}>
              Practise on a small grammar
            </button>
          )}
        </div>
      </>
    );
  }
  if (!answer || !result) return <p class="waiting">Working…</p>;
  return (
    <GrammarContext.Provider value={answer.grammar}>
      <Task sentence={result.position?.input} isSet />
      <div class="answer" aria-busy={query.pending}>
        <Fragment key={result.position?.input}>
          <Sheet layout={result} asked={answer.asked} />
        </Fragment>
      </div>
    </GrammarContext.Provider>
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
