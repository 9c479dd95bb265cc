// Nullable, FIRST and FOLLOW played round by round to their fixed point.
import { useState } from "preact/hooks";
import { longest } from "../../../core/text.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { useFirstPage, usePages } from "../../queries/usePages.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { RovingFocus } from "../../ui/RovingFocus.tsx";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import { nonterminalColumn, setColumn } from "../../ui/setColumns.ts";
import { VirtualTable } from "../../ui/VirtualTable.tsx";
import { RoundControls } from "./RoundControls.tsx";
import { Constraints, RoundMembers, type RoundSet } from "./RoundRow.tsx";

const SETS: Record<RoundSet, { label: string; caption: string }> = {
  nullable: {
    label: "Nullable",
    caption: "A nonterminal is nullable once every symbol of one of its right sides is.",
  },
  first: {
    label: "FIRST",
    caption: "A rule adds FIRST of each symbol that can begin its right side. ε is left to Nullable.",
  },
  follow: {
    label: "FOLLOW",
    caption:
      "A rule adds FIRST of what can come next in it and, where the nonterminal can end it, FOLLOW of its left side.",
  },
};

const FIRST_ROUND = 1;

interface Props {
  set: RoundSet;
  rounds: number;
  total: number;
}

function Player({ set, rounds, total }: Props) {
  const grammar = useGrammar();
  const [choice, setChoice] = useState(FIRST_ROUND);
  const round = Math.min(choice, rounds);
  const pages = usePages("rounds", { set, round }, (reply) => reply.rows);
  const nullable = set === "nullable";
  return (
    <>
      <RoundControls round={round} rounds={rounds} goTo={setChoice} />
      <RovingFocus>
        <VirtualTable
          label="Rounds"
          columns={[
            nonterminalColumn(grammar),
            setColumn(grammar, round === 0 ? "At the start" : `After round ${round}`, "2fr"),
            {
              title: nullable ? "Rules without terminals" : "Constraints",
              width: "3fr",
              characters: longest(grammar.symbols) + 2 * "FOLLOW()".length,
              stacks: "below",
            },
          ]}
          total={total}
          row={(index) => {
            const row = pages.at(index);
            return (
              row && {
                cells: [
                  <Sym key="name" name={row.nonterminal} />,
                  <RoundMembers key="set" set={set} row={row} />,
                  <Constraints key="constraints" set={set} row={row} />,
                ],
              }
            );
          }}
        />
      </RovingFocus>
    </>
  );
}

export function Rounds() {
  const [set, setSet] = useState<RoundSet>("first");
  const picker = (
    <div role="radiogroup" aria-label="Set to play">
      <SegmentedControl
        name="rounds"
        ids={Object.keys(SETS) as RoundSet[]}
        labels={SETS}
        chosen={set}
        onChoose={setSet}
      />
    </div>
  );
  return (
    <Card title="Round by round" tools={picker} class="rounds">
      <Answer query={useFirstPage("rounds", { set, round: FIRST_ROUND })}>
        {({ rounds, total }, asked) => (
          <Player key={asked.set} set={asked.set} rounds={rounds} total={total} />
        )}
      </Answer>
      <p class="caption">
        {SETS[set].caption} Each round works from the sets of the round before, and what it adds is boxed.
      </p>
    </Card>
  );
}
