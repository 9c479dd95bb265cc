// The steps of error recovery in words: a few for the trace, and a sentence for the current one.

import { isTopDown } from "../../../core/catalog.ts";
import type { DetailedStep, Parsing } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { StateNumber, Sym } from "../Symbols.tsx";

/** "insert )", or "replace + with id". */
export function RemedyText({ step: { action, stack, input, symbol = "" } }: { step: DetailedStep }) {
  const object =
    action === "pop" ? stack.at(-1) : action === "skip" || action === "replace" ? input[0] : symbol;
  return (
    <>
      {action} <Sym name={object ?? "$"} />
      {action === "replace" && (
        <>
          {" "}
          with <Sym name={symbol} />
        </>
      )}
    </>
  );
}

function TopDownPanic({
  step: { action, stack, input },
  descends,
}: {
  step: DetailedStep;
  descends: boolean;
}) {
  const { nonterminals } = useGrammar();
  const [name = "$", next = "$"] = [stack.at(-1), input[0]];
  const [top, token] = [<Sym key="top" name={name} />, <Sym key="token" name={next} />];
  if (action === "skip") {
    if (name === "$") return <>The parse is over but {token} is left, so skip it.</>;
    if (!nonterminals.includes(name)) return <>{token} cannot stand here, so skip it.</>;
    return (
      <>
        {top} has no entry for {token}, which is not in FOLLOW({top}) either, so skip it.
      </>
    );
  }
  if (!nonterminals.includes(name)) {
    return (
      <>
        {top} is expected but the next token is {token}, so {descends ? "go on" : "pop it"} as if it had been
        there.
      </>
    );
  }
  return (
    <>
      {top} has no entry for {token}, which {next === "$" ? "ends the input" : <>is in FOLLOW({top})</>}, so{" "}
      {descends ? "return from" : "pop"} {top} as missing.
    </>
  );
}

function BottomUpPanic({ step }: { step: DetailedStep }) {
  const token = <Sym name={step.input[0] ?? "$"} />;
  if (step.action === "pop")
    return (
      <>
        The parser cannot resume from state <StateNumber state={step.states?.at(-1) ?? 0} />, so{" "}
        <RemedyText step={step} />.
      </>
    );
  if (step.action === "skip") return <>The parser cannot resume at {token}, so skip it.</>;
  return (
    <>
      Assume that a whole <Sym name={step.symbol ?? ""} /> stood here: push it, and resume at {token} in state{" "}
      <StateNumber state={step.target ?? 0} />.
    </>
  );
}

function ErrorRule({ step }: { step: DetailedStep }) {
  const state = <StateNumber state={step.states?.at(-1) ?? 0} />;
  const error = <Sym name="error" />;
  if (step.action === "pop")
    return (
      <>
        State {state} cannot shift {error}, so <RemedyText step={step} />.
      </>
    );
  if (step.action === "skip")
    return (
      <>
        <Sym name={step.input[0] ?? "$"} /> cannot come after {error} here, so skip it.
      </>
    );
  return (
    <>
      State {state} has an action for {error}, so put that token before the rest of the input.
    </>
  );
}

export function RecoverySentence({ step, parsing }: { step: DetailedStep; parsing: Parsing }) {
  const remedy = <RemedyText step={step} />;
  if (step.cause === "routine") return <>The routine for this cell says to {remedy}.</>;
  if (step.cause === "error-rule") return <ErrorRule step={step} />;
  if (step.cause === "repair") {
    return parsing.recovery === "global" ? (
      <>To reach the nearest sentence, {remedy}.</>
    ) : (
      <>The cheapest local repair says to {remedy}.</>
    );
  }
  return isTopDown(parsing.method) ? (
    <TopDownPanic step={step} descends={parsing.method === "descent"} />
  ) : (
    <BottomUpPanic step={step} />
  );
}
