// The parse of the input, stepped from the automaton: the same steps as in Parse.
import { useRef } from "preact/hooks";
import type { DetailedStep, ParseResult, Parsing } from "../../../engine/types.ts";
import { InputEditor } from "../../editor/Editors.tsx";
import { useInputMarks } from "../../editor/inputMarks.ts";
import { usePages } from "../../queries/usePages.ts";
import { type Query, useQuery } from "../../queries/useQuery.ts";
import { useActiveRule } from "../../store/highlighting.ts";
import { parsing } from "../../store/parsing.ts";
import { step } from "../../store/state.ts";
import { goTo, stepIndex } from "../../store/stepping.ts";
import { FailureNote } from "../../ui/Answer.tsx";
import { Controls } from "../../ui/trace/Controls.tsx";
import { Outcome } from "../../ui/trace/Outcome.tsx";
import { StepSentence } from "../../ui/trace/StepSentence.tsx";
import { Stack } from "../../ui/trace/Trace.tsx";

export interface ParsePosition {
  query: Query<"parse">;
  index: number;
  current?: DetailedStep;
}

/** The parse and its current step. An empty input is parsed only once a step has been chosen. */
export function useParsePosition(): ParsePosition {
  const wanted = parsing.value.input.trim() !== "" || step.value !== undefined;
  const query = useQuery("parse", { ...parsing.value, count: 1, nodes: 1 }, wanted);
  const total = query.result?.stepCount ?? 0;
  const index = stepIndex(total);
  const steps = usePages("steps", parsing.value, (reply) => reply.steps);
  // While a far step is being fetched, the last one stays on the screen.
  const held = useRef<DetailedStep | undefined>(undefined);
  if (!query.result) held.current = undefined;
  else if (!query.pending) held.current = steps.at(index) ?? held.current;
  return { query, index, current: held.current };
}

function Stepper({ asked, result, index, current }: ParsePosition & { asked: Parsing; result: ParseResult }) {
  useActiveRule(current?.rule);
  useInputMarks({ text: asked.input, token: current?.token, errors: result.errors });
  const stack = current && (
    <span class="formula walk-stack">
      <span class="caption">Stack</span> <Stack step={current} />
    </span>
  );
  return (
    <Controls index={index} total={result.stepCount} goTo={goTo} aside={stack}>
      {current && <StepSentence step={current} parsing={asked} k={1} result={result} />}
    </Controls>
  );
}

export function ParseStepper(parsePosition: ParsePosition) {
  const { answer, result, pending } = parsePosition.query;
  return (
    <>
      <div class="input-row walk">
        <InputEditor />
        <Outcome result={result} pending={pending} />
      </div>
      {answer && result && <Stepper {...parsePosition} asked={answer.asked} result={result} />}
      {answer && !answer.outcome.ok && !pending && <FailureNote error={answer.outcome.error} />}
    </>
  );
}
