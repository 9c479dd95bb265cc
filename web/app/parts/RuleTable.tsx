// The numbered rules. A click on one selects its source in the editor.
import { useGrammar } from "../state/grammar.ts";
import { tags } from "../state/pointing.ts";
import { reveal } from "../state/selection.ts";
import { RuleText } from "./Symbols.tsx";
import { numberColumn, VirtualTable } from "./VirtualTable.tsx";

/** `current` is the number of a rule to mark and keep in sight. */
export function RuleTable({ label, current }: { label: string; current?: number }) {
  const { rules } = useGrammar();
  return (
    <VirtualTable
      label={label}
      columns={[numberColumn("No.", rules.length), { title: "Rule", width: "1fr" }]}
      total={rules.length}
      current={current && current <= rules.length ? current - 1 : undefined}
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
  );
}
