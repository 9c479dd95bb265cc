// FIRST and the predictive set of each rule, and FIRST of each suffix of the chosen rule.

import { useState } from "preact/hooks";
import { longest } from "../../../core/text.ts";
import { firstRule, ruleCount, ruleOf } from "../../../engine/rules.ts";
import { hasLongNames, useGrammar } from "../../queries/grammar.ts";
import { useFirstPage, usePages } from "../../queries/usePages.ts";
import { tags, useActiveRule } from "../../store/highlighting.ts";
import { Card } from "../../ui/Card.tsx";
import { ExportMenu } from "../../ui/export/ExportMenu.tsx";
import { RovingFocus } from "../../ui/RovingFocus.tsx";
import { Empty, RuleText, SymbolSet, Symbols } from "../../ui/Symbols.tsx";
import { setColumn } from "../../ui/setColumns.ts";
import { numberColumn, VirtualTable } from "../../ui/VirtualTable.tsx";
import { Members, useMemberSelection } from "../../ui/why/Members.tsx";
import { WhyCard } from "../../ui/why/WhyCard.tsx";

/** A longer suffix is cut short on the screen. */
const MOST_SYMBOLS = 30;

function Suffixes({ rule }: { rule: number }) {
  const grammar = useGrammar();
  const rhs = ruleOf(grammar, rule)?.rhs ?? [];
  const total = useFirstPage("suffixes", { rule }).result?.total ?? 0;
  const pages = usePages("suffixes", { rule }, (reply) => reply.rows);
  return (
    <Card title={`Suffixes of rule ${rule}`}>
      <VirtualTable
        label="Suffixes"
        columns={[{ title: "Suffix", width: "1fr", characters: longest(rhs) }, setColumn(grammar, "FIRST")]}
        total={total}
        row={(index) => {
          const row = pages.at(index);
          if (!row) return undefined;
          const names = rhs.slice(row.start, row.start + MOST_SYMBOLS);
          const suffix = (
            <>
              {names.length > 0 ? <Symbols names={names} /> : <Empty />}
              {row.start + MOST_SYMBOLS < rhs.length && " …"}
            </>
          );
          return { cells: [suffix, <SymbolSet key="first" names={row.first} withEmpty={row.nullable} />] };
        }}
      />
      <p class="caption">Choose a rule to see FIRST of each tail of its right side.</p>
    </Card>
  );
}

export function RuleSets() {
  const grammar = useGrammar();
  const { rules } = grammar;
  const pages = usePages("rule-sets", {}, (reply) => reply.rows);
  const [choice, setChoice] = useState(1);
  const chosen = Math.max(firstRule(grammar), Math.min(choice, rules.length));
  const selection = useMemberSelection();
  useActiveRule(chosen);
  return (
    <div class={hasLongNames(grammar) ? "rule-sets stacked" : "rule-sets"}>
      <Card
        title="Sets of each rule"
        tools={<ExportMenu name="Sets of each rule" subject={{ kind: "rule-sets" }} />}
      >
        <RovingFocus selects>
          <VirtualTable
            label="Sets of each rule"
            columns={[
              numberColumn("No.", rules.length),
              { title: "Rule", width: "4fr", characters: Math.max(longest(grammar.symbols), 12) },
              setColumn(grammar, "FIRST", "3fr"),
              setColumn(grammar, "Predict", "3fr"),
            ]}
            total={ruleCount(grammar)}
            current={chosen - firstRule(grammar)}
            row={(index) => {
              const row = pages.at(index);
              return (
                row && {
                  class: "choosable",
                  is: tags({ rule: row.rule }),
                  onClick: () => setChoice(row.rule),
                  cells: [
                    <button
                      type="button"
                      key="choose"
                      tabIndex={-1}
                      aria-pressed={row.rule === chosen}
                      aria-label={`Suffixes of rule ${row.rule}`}
                    >
                      {row.rule}
                    </button>,
                    <RuleText key="rule" rule={row.rule} />,
                    <SymbolSet key="first" names={row.first} withEmpty={row.nullable} />,
                    <Members
                      key="predict"
                      selection={selection}
                      names={row.predict}
                      questionOf={(terminal) => ({ fact: "predict", rule: row.rule, terminal })}
                    />,
                  ],
                }
              );
            }}
          />
        </RovingFocus>
        <p class="caption">
          A rule is predicted by FIRST of its right side and, if that can be empty, by FOLLOW of its left
          side.
        </p>
      </Card>
      <WhyCard question={selection.question} onClose={() => selection.ask()} />
      <Suffixes rule={chosen} />
    </div>
  );
}
