// The conflicts that declared precedence has settled, and how. Choosing a group opens its first cell.
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { FirstFew } from "../../parts/FirstFew.tsx";
import { RuleText, Sym } from "../../parts/Symbols.tsx";
import { VirtualTable } from "../../parts/VirtualTable.tsx";
import { usePages } from "../../state/pages.ts";
import { useQuery } from "../../state/query.ts";
import { Roving } from "../../why/Roving.tsx";
import { settlement } from "../../wording.ts";
import { CellLink, isSameCell, type ListProps } from "./CellLink.tsx";

function Groups({ method, total, selected, onOpen }: ListProps & { total: number }) {
  const pages = usePages("settled", { method }, (reply) => reply.groups);
  const byTerminal = method === "precedence";
  return (
    <Roving>
      <VirtualTable
        label="Settled by precedence"
        minWidth="38rem"
        columns={[
          { title: "Settled", width: "6rem" },
          { title: byTerminal ? "On the stack" : "Reduction", width: byTerminal ? "2fr" : "4fr" },
          { title: "Against a shift of", width: "3fr" },
          { title: "Outcome", width: byTerminal ? "8fr" : "6fr", class: "words" },
        ]}
        total={total}
        row={(index) => {
          const group = pages.at(index);
          return (
            group && {
              class: isSameCell(group.first, selected) ? "choosable opened" : "choosable",
              onClick: () => onOpen(group.first),
              cells: [
                <CellLink key="link" cells={group.count} />,
                group.terminal === undefined ? (
                  <RuleText rule={group.rule ?? 0} room={60} />
                ) : (
                  <Sym name={group.terminal} />
                ),
                <FirstFew key="against" symbols={group.symbols} />,
                settlement(group, byTerminal ? "terminal on the stack" : "rule"),
              ],
            }
          );
        }}
      />
    </Roving>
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
