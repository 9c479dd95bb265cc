// The numbered rules. A click on one selects its source in the editor.
import { firstRule, ruleCount, writtenRule } from "../../engine/rules.ts";
import { useGrammar } from "../queries/grammar.ts";
import { tags } from "../store/highlighting.ts";
import { selectInEditor } from "../store/selection.ts";
import { RuleText } from "./Symbols.tsx";
import { numberColumn, VirtualTable } from "./VirtualTable.tsx";

interface Props {
  label: string;
  /** `current` is the rule to mark and scroll to. If `inSight` is given, the table scrolls to that rule instead. */
  current?: number;
  inSight?: number;
}

export function RuleTable({ label, current, inSight }: Props) {
  const grammar = useGrammar();
  const first = firstRule(grammar);
  const indexOf = (rule?: number) =>
    rule !== undefined && writtenRule(grammar, rule) ? rule - first : undefined;
  return (
    <VirtualTable
      label={label}
      columns={[numberColumn("No.", grammar.rules.length), { title: "Rule", width: "1fr" }]}
      total={ruleCount(grammar)}
      current={indexOf(current)}
      inSight={indexOf(inSight)}
      row={(index) => {
        const rule = writtenRule(grammar, first + index);
        return (
          rule && {
            cells: [first + index, <RuleText key="rule" rule={first + index} />],
            class: "choosable",
            is: tags({ rule: first + index }),
            onClick: () => selectInEditor(rule),
          }
        );
      }}
    />
  );
}
