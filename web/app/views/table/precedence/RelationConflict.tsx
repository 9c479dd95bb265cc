// A cell of the precedence table with more than one relation: a card for each, with its chain of reasons.

import { isRelation } from "../../../../core/wording/results.ts";
import { useGrammar } from "../../../queries/grammar.ts";
import { useQuery } from "../../../queries/useQuery.ts";
import { Answer } from "../../../ui/Answer.tsx";
import { ChainView } from "../../../ui/why/ChainView.tsx";
import { CellNote } from "../CellNote.tsx";
import type { CellProps } from "../cell.ts";
import { OptionCard } from "../conflicts/OptionCard.tsx";
import { RelationText } from "./RelationText.tsx";

const NAMES = { "<": "Shift", "=": "Shift within the handle", ">": "Reduce" };

export function RelationConflict(props: CellProps) {
  const { method, cell, result } = props;
  const left = useGrammar().symbols[cell.row] ?? "";
  const query = useQuery("why", { fact: "cell", method, ...cell });
  const undecided = result.actions.includes(">")
    ? "whether to shift or to reduce"
    : "where the handle begins";
  return (
    <>
      <CellNote
        about={props}
        sequel={`The rules give more than one relation, so the parser cannot tell ${undecided}.`}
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
