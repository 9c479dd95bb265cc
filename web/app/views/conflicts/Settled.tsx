// The conflicts that declared precedence has settled, and how. Choosing a group opens its first cell.
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { FirstFew } from "../../parts/FirstFew.tsx";
import { RuleText, Sym } from "../../parts/Symbols.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { usePages } from "../../state/pages.ts";
import { useQuery } from "../../state/query.ts";
import { longest } from "../../text.ts";
import { settlement } from "../../wording.ts";
import { CellList, type ListProps } from "./CellList.tsx";

function Groups(props: ListProps & { total: number }) {
  const { method } = props;
  const characters = Math.max(longest(useGrammar().symbols), 14);
  const byTerminal = method === "precedence";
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
        { title: "Against a shift of", width: "3fr", characters, stacks: "below" },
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
        <FirstFew key="against" symbols={group.symbols} />,
        settlement(group, byTerminal ? "terminal on the stack" : "rule"),
      ]}
    />
  );
}

export function Settled(props: ListProps) {
  return (
    <Card title="Settled by precedence" class="cell-list">
      <Answer query={useQuery("settled", { method: props.method, count: 1 })}>
        {({ total }, { method }) => <Groups {...props} key={method} method={method} total={total} />}
      </Answer>
    </Card>
  );
}
