// Overview: the rules as they were read, the grammar's problems, and the reason for each verdict.

import { count } from "../../../core/text.ts";
import { ruleCount, startSymbol } from "../../../engine/rules.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { RuleTable } from "../../ui/RuleTable.tsx";
import { Sym, SymbolList } from "../../ui/Symbols.tsx";
import { Problems } from "./Problems.tsx";
import { Reasons } from "./Reasons.tsx";
import { Sentences } from "./Sentences.tsx";
import { TestInputs } from "./TestInputs.tsx";
import { useCardToShow } from "./useCardToShow.ts";
import "./overview.css";

function Rules() {
  const grammar = useGrammar();
  const { terminals, nonterminals } = grammar;
  const start = startSymbol(grammar);
  return (
    <Card title="Rules" tools={count(ruleCount(grammar), "rule")} class="rules">
      <RuleTable label="Rules" />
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
    <div class="overview" ref={cards}>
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
