// FIRST and FOLLOW as sets of strings of up to k terminals.
import { LOOKAHEADS } from "../../catalog.ts";
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { ExportMenu } from "../../parts/export/ExportMenu.tsx";
import { StringSet } from "../../parts/Lookahead.tsx";
import { Segments } from "../../parts/Segments.tsx";
import { Sym } from "../../parts/Symbols.tsx";
import { nonterminalColumn, setColumn } from "../../parts/setColumns.ts";
import { VirtualTable } from "../../parts/VirtualTable.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { usePages } from "../../state/pages.ts";
import { useQuery } from "../../state/query.ts";
import { k as chosenK, method, update } from "../../state/state.ts";

/** The sets grow fast with k, so those of a grammar with more rules wait until they are asked for. */
const FEW_RULES = 60;
const SUBSCRIPTS = "₀₁₂₃₄";
const IDS = LOOKAHEADS.map(String);
const LABELS = Object.fromEntries(IDS.map((id) => [id, { label: `k = ${id}` }]));

function Rows({ k, total }: { k: number; total: number }) {
  const grammar = useGrammar();
  const pages = usePages("sets-k", { k }, (reply) => reply.rows);
  return (
    <VirtualTable
      label="Sets for k tokens"
      columns={[
        nonterminalColumn(grammar),
        ...["FIRST", "FOLLOW"].map((set) => setColumn(grammar, set + SUBSCRIPTS[k])),
      ]}
      total={total}
      row={(index) => {
        const row = pages.at(index);
        return (
          row && {
            cells: [
              <Sym key="name" name={row.nonterminal} />,
              <StringSet key="first" strings={row.first} />,
              <StringSet key="follow" strings={row.follow} />,
            ],
          }
        );
      }}
    />
  );
}

export function LookaheadSets() {
  const { rules } = useGrammar();
  const forLlk = method.value === "llk";
  const wanted = chosenK.value !== undefined || forLlk || rules.length <= FEW_RULES;
  const query = useQuery("sets-k", { k: chosenK.value ?? (forLlk ? undefined : 2), count: 1 }, wanted);
  const picker = (
    <div role="radiogroup" aria-label="Lookahead k">
      <Segments
        name="k"
        ids={IDS}
        labels={LABELS}
        chosen={String(chosenK.value ?? query.result?.k)}
        onChoose={(id) => update({ k: Number(id) })}
      />
    </div>
  );
  return (
    <Card
      title={
        <>
          FIRST<sub>k</sub> and FOLLOW<sub>k</sub>
        </>
      }
      tools={
        <>
          {picker}
          {query.result && (
            <ExportMenu name="Sets for k tokens" subject={{ kind: "sets-k", k: query.result.k }} />
          )}
        </>
      }
    >
      {wanted && <Answer query={query}>{({ k, total }) => <Rows k={k} total={total} />}</Answer>}
      <p class="caption">
        {!wanted && "Choose k to work them out. "}
        They hold the first k terminals of what the nonterminal derives and of what can follow it, or all of
        that where it is shorter.
      </p>
    </Card>
  );
}
