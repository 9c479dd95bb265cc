// A cell of the precedence table with more than one relation: a card for each, with its chain of reasons.
import { Answer } from "../../parts/Answer.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { useQuery } from "../../state/query.ts";
import { ChainView } from "../../why/ChainView.tsx";
import { isRelation } from "../../wording.ts";
import { OptionCard } from "../conflicts/OptionCard.tsx";
import { CellNote } from "../table/CellNote.tsx";
import type { CellProps } from "../table/cell.ts";
import { RelationText } from "./RelationText.tsx";

const NAMES = { "<": "Shift", "=": "Shift within the handle", ">": "Reduce" };

export function Clash(props: CellProps) {
  const { method, cell, result } = props;
  const left = useGrammar().symbols[cell.row] ?? "";
  const query = useQuery("why", { fact: "cell", method, ...cell });
  const doubt = result.actions.includes(">") ? "whether to shift or to reduce" : "where the handle begins";
  return (
    <>
      <CellNote
        about={props}
        sequel={`The rules give more than one relation, so the parser cannot tell ${doubt}.`}
      />
      <div class="options" aria-live="off">
        {result.actions.filter(isRelation).map((relation) => (
          <OptionCard
            key={relation}
            label={NAMES[relation]}
            title={
              <>
                {NAMES[relation]} <RelationText left={left} relation={relation} right={cell.symbol} />
              </>
            }
            preference={{ method, ...cell, action: relation }}
          >
            <div class="why">
              <Answer query={query}>
                {({ chains }) => {
                  const chain = chains.find(({ action }) => action === relation);
                  return chain && <ChainView chain={chain} />;
                }}
              </Answer>
            </div>
          </OptionCard>
        ))}
      </div>
    </>
  );
}
