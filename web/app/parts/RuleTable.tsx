// The numbered rules. A click on one selects its source in the editor.
import { useGrammar } from "../state/grammar.ts";
import { tags } from "../state/pointing.ts";
import { reveal } from "../state/selection.ts";
import { RuleText } from "./Symbols.tsx";
import { numberColumn, VirtualTable } from "./VirtualTable.tsx";

interface Props {
  label: string;
  /** The numbers of a rule to mark, and of one to scroll to instead. */
  current?: number;
  inSight?: number;
}

export function RuleTable({ label, current, inSight }: Props) {
  const { rules } = useGrammar();
  const indexOf = (rule?: number) => (rule && rule <= rules.length ? rule - 1 : undefined);
  return (
    <VirtualTable
      label={label}
      columns={[numberColumn("No.", rules.length), { title: "Rule", width: "1fr" }]}
      total={rules.length}
      current={indexOf(current)}
      inSight={indexOf(inSight)}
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
