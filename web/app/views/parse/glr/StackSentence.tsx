// One step of the GLR parser, in a sentence.
import type { StackStep } from "../../../../engine/types.ts";
import { ActionList } from "../../../ui/Actions.tsx";
import { RuleText, StateNumber, Sym } from "../../../ui/Symbols.tsx";

function Arrival({ step: { adds, targetState = 0 } }: { step: StackStep }) {
  const state = <StateNumber state={targetState} />;
  if (adds === "node") return <> and goes to state {state}.</>;
  if (adds === "edge")
    return (
      <>
        . Another stack is in state {state} already, so <strong>the two merge</strong>.
      </>
    );
  return (
    <>
      . State {state} has that edge already, so <strong>the phrase has another derivation</strong>.
    </>
  );
}

export function StackSentence({ step }: { step: StackStep }) {
  const { kind, lookahead, actions = [], rule = 0 } = step;
  const state = <StateNumber state={step.state} />;
  const next = lookahead === null ? "text that no terminal matches" : <Sym name={lookahead} />;
  switch (kind) {
    case "split":
      return (
        <>
          State {state} has a conflict on {next}, so <strong>the stack splits</strong>:{" "}
          <ActionList actions={actions} />.
        </>
      );
    case "shift":
      return (
        <>
          The stack in state {state} shifts {next}
          <Arrival step={step} />
        </>
      );
    case "reduce":
      return (
        <>
          The stack in state {state} reduces by <RuleText rule={rule} room={120} />
          <Arrival step={step} />
        </>
      );
    case "die":
      return (
        <>
          State {state} has no action on {next}, so <strong>this stack dies</strong>.
        </>
      );
    case "accept":
      return (
        <>
          The stack in state {state} has read the whole input, and <strong>accepts</strong>.
        </>
      );
  }
}
