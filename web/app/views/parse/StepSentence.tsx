// One plain sentence for a step of a parse.
import type { DetailedStep, Method, ParseResult } from "../../../engine/types.ts";
import { isTopDown } from "../../catalog.ts";
import { ActionList } from "../../parts/Actions.tsx";
import { RuleText, StateNumber, Sym } from "../../parts/Symbols.tsx";

/** A longer rule is cut short, or the panels under the sentence would jump from step to step. */
const RULE_ROOM = 40;

interface Props {
  step: DetailedStep;
  method: Method;
  result: ParseResult;
}

function Sentence({ step, method, result }: Props) {
  const [next = "$"] = step.input;
  const token = <Sym name={next} />;
  const top = <Sym name={step.stack.at(-1) ?? "$"} />;
  const rule = <RuleText rule={step.rule ?? 0} room={RULE_ROOM} />;
  const target = <StateNumber state={step.target ?? 0} />;
  const situation = isTopDown(method) ? (
    <>
      {top} is on top and the next token is {token}
    </>
  ) : (
    <>
      In state <StateNumber state={step.states?.at(-1) ?? 0} /> the next token is {token}
    </>
  );
  switch (step.action) {
    case "expand":
      return (
        <>
          {situation}, so expand by {rule}.
        </>
      );
    case "match":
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
      return isTopDown(method) ? (
        <>The stack and the input are both used up, so accept.</>
      ) : (
        <>The whole input has been reduced to {top}, so accept.</>
      );
    case "reject":
      if (result.stopped === "loop") return <>From here the same steps would come again, so stop.</>;
      if (result.stopped) return <>The limit on steps is reached, so stop.</>;
      if (result.errors[0]?.unknown) return <>The next text is not a token of this grammar, so reject.</>;
      return (
        <>
          {situation}, {step.cell ? "and the table has no action for that" : "which does not match"}, so
          reject.
        </>
      );
  }
}

export function StepSentence(props: Props) {
  const { choices, action } = props.step;
  return (
    <>
      <Sentence {...props} />
      {choices && action !== "reject" && (
        <>
          {" "}
          <strong class="conflict-word">Conflict:</strong> it could also{" "}
          <ActionList actions={choices.slice(1)} />.
        </>
      )}
    </>
  );
}
