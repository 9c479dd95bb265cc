// Overview: the rules as they were read, the grammar's problems, and the reason for each verdict.

import { count } from "../../../core/text.ts";
import { ruleCount, startSymbol } from "../../../engine/rules.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { diagrams, update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { onDemand } from "../../ui/onDemand.tsx";
import { RuleTable } from "../../ui/RuleTable.tsx";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { Sym, SymbolList } from "../../ui/Symbols.tsx";
import { Problems } from "./Problems.tsx";
import { Reasons } from "./Reasons.tsx";
import { Sentences } from "./Sentences.tsx";
import { TestInputs } from "./TestInputs.tsx";
import { useCardToShow } from "./useCardToShow.ts";
import "./overview.css";

const Diagrams = onDemand<object>(async () => (await import("./diagrams/Diagrams.tsx")).Diagrams);

const FORMS = { list: { label: "List" }, diagrams: { label: "Diagrams" } };

function Rules() {
  const grammar = useGrammar();
  const { terminals, nonterminals } = grammar;
  const start = startSymbol(grammar);
  const tools = (
    <>
      <span>{count(ruleCount(grammar), "rule")}</span>
      <div class="rule-forms" role="radiogroup" aria-label="Show the rules as">
        <SegmentedControl
          name="rule-form"
          ids={["list", "diagrams"]}
          labels={FORMS}
          chosen={diagrams.value ? "diagrams" : "list"}
          onChoose={(form) => update({ diagrams: form === "diagrams" })}
        />
      </div>
    </>
  );
  return (
    <Card title="Rules" tools={tools} class="rules">
      {diagrams.value ? <Diagrams /> : <RuleTable label="Rules" />}
      <dl class="legend">
        <dt>Start</dt>
        <dd>
          <Sym name={start} />
        </dd>
        <dt>Nonterminals</dt>
        <dd>
          <SymbolList names={nonterminals} />
        </dd>
        <dt>Terminals</dt>
        <dd>{terminals.length > 0 ? <SymbolList names={terminals} /> : "none"}</dd>
      </dl>
    </Card>
  );
}

export function OverviewView() {
  const classified = useQuery("classify", {});
  const cards = useCardToShow();
  return (
    <div class={diagrams.value ? "overview with-diagrams" : "overview"} ref={cards}>
      <div class="stack">
        <Rules />
        <Sentences />
        <TestInputs />
      </div>
      <div class="stack">
        <Card title="Verdicts">
          <Answer query={classified}>{(result) => <Reasons result={result} />}</Answer>
        </Card>
        <Problems facts={classified.result} />
      </div>
    </div>
  );
}
