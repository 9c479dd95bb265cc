// Automaton: the item sets of an LR method, with the chosen state in full and the parse's state lit.
import { useMemo, useState } from "preact/hooks";
import { isLr, METHODS, splitsStates } from "../../../core/catalog.ts";
import type { LrMethod, Method } from "../../../engine/types.ts";
import { type Grammar, hasLongNames, useGrammar } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { chosenState, graph, method, update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Splits } from "../../ui/Splits.tsx";
import { WhyCard } from "../../ui/why/WhyCard.tsx";
import { ParseStepper, useParsePosition } from "./ParseStepper.tsx";
import { StateDetail } from "./StateDetail.tsx";
import { States } from "./States.tsx";
import type { ChosenLookahead, StateSelection } from "./stateSelection.ts";
import "./automaton.css";

function NoAutomaton({ method }: { method: Method }) {
  return (
    <div class="note row">
      <p>
        The {METHODS[method].label} method has no automaton. Only the LR methods work from sets of items that
        are built before the parse.
      </p>
      <div class="tools">
        {(["lr0", "lalr1"] as const).map((id) => (
          <button type="button" key={id} class="button fix" onClick={() => update({ method: id })}>
            Show the {METHODS[id].label} automaton
          </button>
        ))}
      </div>
    </div>
  );
}

function Automaton({ method, total, conflicting }: { method: LrMethod; total: number; conflicting: number }) {
  const grammar = useGrammar();
  const parsePosition = useParsePosition();
  const [source, current] = [-2, -1].map((at) => parsePosition.current?.states?.at(at));
  // An edit may take away the state that was chosen.
  const requested = chosenState.value ?? current ?? 0;
  const chosen = requested < total ? requested : 0;
  const [question, setQuestion] = useState<{ asked: ChosenLookahead; grammar: Grammar; method: LrMethod }>();
  const holds =
    question?.grammar === grammar && question.method === method && question.asked.state === chosen;
  const selection: StateSelection = {
    chosen,
    choose: (state) => update({ state }),
    current,
    move: source === undefined || current === undefined ? undefined : { source, target: current },
    asked: holds ? question.asked : undefined,
    ask(asked) {
      const again = JSON.stringify(asked) === JSON.stringify(selection.asked);
      setQuestion(again ? undefined : { asked, grammar, method });
      update({ state: asked.state });
    },
  };
  const longItems = hasLongNames(grammar);
  const [wideChoice, setWide] = useState<boolean>();
  const wide = graph.value && (wideChoice ?? longItems);
  function close() {
    document.querySelector<HTMLElement>('.state-detail [aria-pressed="true"]')?.focus();
    setQuestion(undefined);
  }
  const why = useMemo(
    () => selection.asked && { fact: "lookahead" as const, method, ...selection.asked },
    [selection.asked, method],
  );
  return (
    <>
      <ParseStepper {...parsePosition} />
      <div class={["automaton", longItems && "long-items", wide && "wide"].filter(Boolean).join(" ")}>
        <States
          method={method}
          total={total}
          conflicting={conflicting}
          selection={selection}
          wide={wide}
          onWide={setWide}
        />
        <StateDetail method={method} selection={selection} />
      </div>
      <WhyCard question={why} onClose={close} />
      {splitsStates(method) && <Splits />}
    </>
  );
}

function AutomatonOfMethod({ method }: { method: LrMethod }) {
  return (
    <Answer query={useQuery("states", { method, count: 1, items: 0 })}>
      {({ total, withConflicts }, asked) => (
        <Automaton method={asked.method} total={total} conflicting={withConflicts} />
      )}
    </Answer>
  );
}

export function AutomatonView() {
  return isLr(method.value) ? (
    <AutomatonOfMethod method={method.value} />
  ) : (
    <NoAutomaton method={method.value} />
  );
}
