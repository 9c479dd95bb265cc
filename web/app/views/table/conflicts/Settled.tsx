// The conflicts that declared precedence has settled, and how. Choosing a group opens its first cell.

import { hasRelationTable } from "../../../../core/catalog.ts";
import { longest } from "../../../../core/text.ts";
import { settlement } from "../../../../core/wording/results.ts";
import { useGrammar } from "../../../queries/grammar.ts";
import { useFirstPage, usePages } from "../../../queries/usePages.ts";
import { Answer } from "../../../ui/Answer.tsx";
import { Card } from "../../../ui/Card.tsx";
import { RuleText, Sym } from "../../../ui/Symbols.tsx";
import { TruncatedSymbols } from "../../../ui/TruncatedSymbols.tsx";
import { CellList, type ListProps } from "./CellList.tsx";

function Groups(props: ListProps & { total: number }) {
  const { method } = props;
  const characters = Math.max(longest(useGrammar().symbols), 14);
  const byTerminal = hasRelationTable(method);
  return (
    <CellList
      {...props}
      label="Settled by precedence"
      groups={usePages("settled", { method }, (reply) => reply.groups)}
      columns={[
        {
          title: byTerminal ? "On the stack" : "Reduction",
          width: byTerminal ? "2fr" : "4fr",
          characters,
          stacks: "below",
        },
        { title: "On the lookahead", width: "3fr", characters, stacks: "below" },
        {
          title: "Outcome",
          width: byTerminal ? "8fr" : "6fr",
          characters: 24,
          stacks: "below",
          class: "words",
        },
      ]}
      describe={(group) => [
        group.terminal === undefined ? (
          <RuleText rule={group.rule ?? 0} room={60} />
        ) : (
          <Sym name={group.terminal} />
        ),
        <TruncatedSymbols key="against" symbols={group.symbols} />,
        settlement(group, byTerminal ? "terminal on the stack" : "rule"),
      ]}
    />
  );
}

export function Settled(props: ListProps) {
  return (
    <Card title="Settled by precedence" class="cell-list">
      <Answer query={useFirstPage("settled", { method: props.method })}>
        {({ total }, { method }) => <Groups {...props} key={method} method={method} total={total} />}
      </Answer>
    </Card>
  );
}
