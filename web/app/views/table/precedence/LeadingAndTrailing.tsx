// LEADING and TRAILING of each nonterminal. Their members answer "why?".

import { useGrammar } from "../../../queries/grammar.ts";
import { usePages } from "../../../queries/usePages.ts";
import { Card } from "../../../ui/Card.tsx";
import { ExportMenu } from "../../../ui/export/ExportMenu.tsx";
import { Mark } from "../../../ui/Icon.tsx";
import { RovingFocus } from "../../../ui/RovingFocus.tsx";
import { Sym } from "../../../ui/Symbols.tsx";
import { nonterminalColumn, setColumn } from "../../../ui/setColumns.ts";
import { VirtualTable } from "../../../ui/VirtualTable.tsx";
import { Members, useMemberSelection } from "../../../ui/why/Members.tsx";
import { WhyCard } from "../../../ui/why/WhyCard.tsx";

const SETS = ["leading", "trailing"] as const;

export function LeadingAndTrailing({ total }: { total: number }) {
  const pages = usePages("operators", {}, (reply) => reply.rows);
  const grammar = useGrammar();
  const selection = useMemberSelection();
  const check = (
    <span class="operator-check">
      <Mark icon="yes" label="Yes" />
      An operator grammar: no right side is empty or has two nonterminals side by side
    </span>
  );
  return (
    <div class="stack">
      <Card
        title="LEADING and TRAILING"
        tools={
          <>
            {check}
            <ExportMenu name="LEADING and TRAILING" subject={{ kind: "edge-sets" }} />
          </>
        }
      >
        <RovingFocus selects>
          <VirtualTable
            label="LEADING and TRAILING"
            columns={[
              nonterminalColumn(grammar),
              ...SETS.map((set) => setColumn(grammar, set.toUpperCase())),
            ]}
            total={total}
            row={(index) => {
              const row = pages.at(index);
              if (!row) return undefined;
              const { nonterminal } = row;
              const sets = SETS.map((fact) => (
                <Members
                  key={fact}
                  selection={selection}
                  names={row[fact]}
                  questionOf={(terminal) => ({ fact, nonterminal, terminal })}
                />
              ));
              return { cells: [<Sym key="name" name={nonterminal} />, ...sets] };
            }}
          />
        </RovingFocus>
        <p class="caption">
          They hold the terminals that can be the first and the last terminal of a form derived from the
          nonterminal. Select a member to see why it is there.
        </p>
      </Card>
      <WhyCard question={selection.question} onClose={() => selection.ask()} />
    </div>
  );
}
