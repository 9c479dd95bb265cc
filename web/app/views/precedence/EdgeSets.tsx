// LEADING and TRAILING of each nonterminal. Their members answer "why?".

import { Card } from "../../parts/Card.tsx";
import { ExportMenu } from "../../parts/export/ExportMenu.tsx";
import { Mark } from "../../parts/Icon.tsx";
import { Sym } from "../../parts/Symbols.tsx";
import { nonterminalColumn, setColumn } from "../../parts/setColumns.ts";
import { VirtualTable } from "../../parts/VirtualTable.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { usePages } from "../../state/pages.ts";
import { Members, useAsking } from "../../why/Members.tsx";
import { Roving } from "../../why/Roving.tsx";
import { WhyCard } from "../../why/WhyCard.tsx";

const SETS = ["leading", "trailing"] as const;

export function EdgeSets({ total }: { total: number }) {
  const pages = usePages("operators", {}, (reply) => reply.rows);
  const grammar = useGrammar();
  const asking = useAsking();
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
        <Roving selects>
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
                  asking={asking}
                  names={row[fact]}
                  questionOf={(terminal) => ({ fact, nonterminal, terminal })}
                />
              ));
              return { cells: [<Sym key="name" name={nonterminal} />, ...sets] };
            }}
          />
        </Roving>
        <p class="caption">
          They hold the terminals that can be the first and the last terminal of a form derived from the
          nonterminal. Select a member to see why it is there.
        </p>
      </Card>
      <WhyCard question={asking.question} onClose={() => asking.ask()} />
    </div>
  );
}
