// One plain sentence for a step of a parse.

import { backtracks, hasRelationTable, isTopDown } from "../../../core/catalog.ts";
import { count, number } from "../../../core/text.ts";
import { shortAction } from "../../../core/wording/results.ts";
import { isRecovery } from "../../../core/wording/traceRows.ts";
import type { DetailedStep, ParseResult, Parsing } from "../../../engine/types.ts";
import { ActionList } from "../Actions.tsx";
import { RuleText, StateNumber, Sym, Symbols } from "../Symbols.tsx";
import { PrecedenceSentence } from "./PrecedenceSentence.tsx";
import { RecoverySentence } from "./Recovery.tsx";

/** A longer rule is cut short, or the panels under the sentence would jump from step to step. */
const RULE_ROOM = 40;
const MOST_RETURNED = 4;

interface Props {
  step: DetailedStep;

  parsing: Parsing;
  /** The length of the lookahead. */
  k: number;
  result: ParseResult;
}

/** Why a branch of a backtracking parser fails. */
function DeadEnd({ step: { cause, stack, input } }: { step: DetailedStep }) {
  const [top = "$", next = "$"] = [stack.at(-1), input[0]];
  if (cause === "too-long") return <>This form can derive only strings longer than the input</>;
  if (cause === "cycle")
    return (
      <>
        <Sym name={top} /> has come back to itself with nothing gained
      </>
    );
  if (top === "$")
    return (
      <>
        The stack is used up but <Sym name={next} /> is left
      </>
    );
  return (
    <>
      <Sym name={top} /> does not match {next === "$" ? "the end of the input" : <Sym name={next} />}
    </>
  );
}

function Backtrack({ step }: { step: DetailedStep }) {
  const [point] = step.choicePoints ?? [];
  if (!point)
    return (
      <>
        <DeadEnd step={step} />, and no choice is left, so reject.
      </>
    );
  const rewound = step.position - point.position;
  return (
    <>
      <DeadEnd step={step} />, so go back to step {number(point.step + 1)}
      {rewound > 0 && `, give back ${count(rewound, "token")}`} and try{" "}
      <RuleText rule={point.next} room={RULE_ROOM} />.
    </>
  );
}

/** Why the parser stops, if the reason is not the current token. */
function ending({ error }: DetailedStep, { stopped, gaveUp, errors }: ParseResult): string | undefined {
  if (stopped === "loop") return "From here the same steps would come again, so stop.";
  if (stopped) return "The limit on steps is reached, so stop.";
  if (gaveUp) return "There are too many errors, so give up.";
  if (error !== undefined || errors.length === 0) return undefined;
  return `Recovery ends here. The input had ${count(errors.length, "error")}, so reject.`;
}

function Sentence({ step, parsing, k, result }: Props) {
  const { method } = parsing;
  if (isRecovery(step)) return <RecoverySentence step={step} parsing={parsing} />;
  const [next = "$"] = step.input;
  const token = <Sym name={next} />;
  const top = <Sym name={step.stack.at(-1) ?? "$"} />;
  const rule = <RuleText rule={step.rule ?? 0} room={RULE_ROOM} />;
  const target = <StateNumber state={step.target ?? 0} />;
  const situation = isTopDown(method) ? (
    <>
      {method === "descent" ? <>In {top}()</> : <>{top} is on top and</>}{" "}
      {k > 1 ? (
        <>
          the lookahead is{" "}
          <span class="formula">
            <Symbols names={step.input.slice(0, k)} />
          </span>
        </>
      ) : (
        <>the next token is {token}</>
      )}
    </>
  ) : (
    <>
      In state <StateNumber state={step.states?.at(-1) ?? 0} /> the next token is {token}
    </>
  );
  if (hasRelationTable(method) && step.action !== "reject") return <PrecedenceSentence step={step} />;
  switch (step.action) {
    case "backtrack":
      return <Backtrack step={step} />;
    case "expand":
      if (backtracks(method))
        return (
          <>
            {top} is on top, so try {rule}.
          </>
        );
      if (method === "descent")
        return (
          <>
            {situation}, so take the branch for {rule}.
          </>
        );
      return (
        <>
          {situation}, so expand by {rule}.
        </>
      );
    case "match":
      if (method === "descent")
        return (
          <>
            scan({top}) finds {token} next, and reads on.
          </>
        );
      return <>{top} is on top and is also the next token, so pop it and read on.</>;
    case "shift":
      return (
        <>
          {situation}, so shift it and go to state {target}.
        </>
      );
    case "reduce":
      return (
        <>
          {situation}, so reduce by {rule} and go to state {target}.
        </>
      );
    case "accept":
      if (method === "descent") return <>The main program finds the end of the input, so accept.</>;
      return isTopDown(method) ? (
        <>The stack and the input are both used up, so accept.</>
      ) : (
        <>The whole input has been reduced to {top}, so accept.</>
      );
    default: {
      const reason = ending(step, result);
      if (reason) return <>{reason}</>;
      if (backtracks(method)) return <Backtrack step={step} />;
      const error = result.errors[step.error ?? 0];
      if (error?.unknown && error.position === step.position)
        return <>The next text is not a token of this grammar, so reject.</>;
      if (hasRelationTable(method)) return <PrecedenceSentence step={step} />;
      if (method === "descent") {
        return step.cell ? (
          <>{situation}, which no branch takes, so reject.</>
        ) : (
          <>
            scan({top}) finds {token} next, so reject.
          </>
        );
      }
      return (
        <>
          {situation}, {step.cell ? "and the table has no action for that" : "which does not match"}, so
          reject.
        </>
      );
    }
  }
}

export function StepSentence(props: Props) {
  const { choices, action, error, returned = [] } = props.step;
  const message = error === undefined ? undefined : props.result.errors[error]?.message;
  return (
    <>
      {returned.length > 0 && (
        <span class="muted">
          <Symbols names={returned.slice(0, MOST_RETURNED)} separator=", " />
          {returned.length > MOST_RETURNED && " and more"} {returned.length > 1 ? "have" : "has"} returned.{" "}
        </span>
      )}
      {error !== undefined && isRecovery(props.step) && (
        <>
          <strong class="conflict-word">
            Error {error + 1}
            {message ? `: “${message}”.` : "."}
          </strong>{" "}
        </>
      )}
      <Sentence {...props} />
      {choices && action !== "reject" && (
        <>
          {" "}
          <strong class="conflict-word">Conflict:</strong>{" "}
          {hasRelationTable(props.parsing.method) ? (
            <>the cell holds {choices.map(shortAction).join(" and ")}</>
          ) : (
            <>
              it could also <ActionList actions={choices.slice(1)} />
            </>
          )}
          .
        </>
      )}
    </>
  );
}
