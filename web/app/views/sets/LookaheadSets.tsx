// FIRST and FOLLOW as sets of strings of up to k terminals.
import { LOOKAHEADS, takesK } from "../../../core/catalog.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { useFirstPage, usePages } from "../../queries/usePages.ts";
import { k as chosenK, method, update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { ExportMenu } from "../../ui/export/ExportMenu.tsx";
import { StringSet } from "../../ui/Lookahead.tsx";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import { nonterminalColumn, setColumn } from "../../ui/setColumns.ts";
import { VirtualTable } from "../../ui/VirtualTable.tsx";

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
  const forLlk = takesK(method.value);
  const wanted = chosenK.value !== undefined || forLlk || rules.length <= FEW_RULES;
  const query = useFirstPage("sets-k", { k: chosenK.value ?? (forLlk ? undefined : 2) }, wanted);
  const picker = (
    <div role="radiogroup" aria-label="Lookahead k">
      <SegmentedControl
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
