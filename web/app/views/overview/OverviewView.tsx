// Overview: the rules as they were read, the grammar's problems, and the reason for each verdict.
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { RuleText, Sym, SymbolList } from "../../parts/Symbols.tsx";
import { numberColumn, VirtualTable } from "../../parts/VirtualTable.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { tags } from "../../state/pointing.ts";
import { useQuery } from "../../state/query.ts";
import { reveal } from "../../state/selection.ts";
import { count } from "../../text.ts";
import { Problems } from "./Problems.tsx";
import { Reasons } from "./Reasons.tsx";
import "./overview.css";

function Rules() {
  const { rules, start, terminals, nonterminals } = useGrammar();
  return (
    <Card title="Rules" tools={count(rules.length, "rule")} class="rules">
      <VirtualTable
        label="Rules"
        columns={[numberColumn("No.", rules.length), { title: "Rule", width: "1fr" }]}
        total={rules.length}
        row={(index) => {
          const rule = rules[index];
          return (
            rule && {
              cells: [index + 1, <RuleText key="rule" rule={index + 1} />],
              class: "choosable",
              is: tags({ rule: index + 1 }),
              onClick: () => reveal(rule),
            }
          );
        }}
      />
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
  return (
    <div class="overview">
      <Rules />
      <div class="stack">
        <Card title="Verdicts">
          <Answer query={classified}>{({ verdicts }) => <Reasons verdicts={verdicts} />}</Answer>
        </Card>
        <Problems facts={classified.result} />
      </div>
    </div>
  );
}
