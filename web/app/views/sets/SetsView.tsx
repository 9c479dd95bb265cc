// Sets: those of each nonterminal, those of each rule, the rounds that find them, and those for k tokens of lookahead.
import { useState } from "preact/hooks";
import { useGrammar } from "../../queries/grammar.ts";
import { usePages } from "../../queries/usePages.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { ExportMenu } from "../../ui/export/ExportMenu.tsx";
import { RovingFocus } from "../../ui/RovingFocus.tsx";
import { findName, SearchBox } from "../../ui/SearchBox.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import { nonterminalColumn, setColumn } from "../../ui/setColumns.ts";
import { VirtualTable } from "../../ui/VirtualTable.tsx";
import { Member, Members, useMemberSelection } from "../../ui/why/Members.tsx";
import { WhyCard } from "../../ui/why/WhyCard.tsx";
import { LookaheadSets } from "./LookaheadSets.tsx";
import { Rounds } from "./Rounds.tsx";
import { RuleSets } from "./RuleSets.tsx";
import "./sets.css";
import { useFirstPage } from "../../queries/usePages.ts";

/** A table with fewer rows than this has no search box. */
const SEARCH_BOX_FROM = 15;

const SETS = ["first", "follow", "last", "precede"] as const;

function NonterminalSets() {
  const grammar = useGrammar();
  const { nonterminals } = grammar;
  const pages = usePages("sets", {}, (reply) => reply.rows);
  const selection = useMemberSelection();
  const [found, setFound] = useState(-1);
  const find = (text: string) => {
    const index = findName(nonterminals, text);
    setFound(index);
    return index >= 0;
  };
  return (
    <div class="stack">
      <Card
        title="Sets of each nonterminal"
        tools={
          <>
            {nonterminals.length >= SEARCH_BOX_FROM && <SearchBox label="Find a nonterminal" find={find} />}
            <ExportMenu name="Sets of each nonterminal" subject={{ kind: "sets" }} />
          </>
        }
      >
        <RovingFocus selects>
          <VirtualTable
            label="Sets of each nonterminal"
            columns={[
              nonterminalColumn(grammar),
              { title: "Nullable", width: "0fr", characters: 7, stacks: "beside" },
              ...SETS.map((set) => setColumn(grammar, set.toUpperCase())),
            ]}
            total={nonterminals.length}
            current={found >= 0 && found < nonterminals.length ? found : undefined}
            row={(index) => {
              const row = pages.at(index);
              if (!row) return undefined;
              const { nonterminal } = row;
              return {
                cells: [
                  <Sym key="name" name={nonterminal} />,
                  row.nullable ? (
                    <Member selection={selection} question={{ fact: "nullable", nonterminal }}>
                      yes
                    </Member>
                  ) : (
                    <span class="muted">no</span>
                  ),
                  ...SETS.map((fact) => (
                    <Members
                      key={fact}
                      selection={selection}
                      names={row[fact]}
                      questionOf={(terminal) => ({ fact, nonterminal, terminal })}
                      nullable={fact === "first" && row.nullable ? nonterminal : undefined}
                    />
                  )),
                ],
              };
            }}
          />
        </RovingFocus>
        <p class="caption">
          <strong>Select a member, by mouse or with the arrow keys, to see why it is there.</strong> FIRST and
          LAST hold the terminals that can begin and end a string derived from the nonterminal. FOLLOW and
          PRECEDE hold those that can stand just after and just before it; <code>$</code> is the edge of the
          input.
        </p>
      </Card>
      <WhyCard question={selection.question} onClose={() => selection.ask()} />
    </div>
  );
}

export function SetsView() {
  return (
    <div class="sets">
      <Answer query={useFirstPage("sets", {})}>
        {() => (
          <>
            <NonterminalSets />
            <RuleSets />
            <Rounds />
            <LookaheadSets />
          </>
        )}
      </Answer>
    </div>
  );
}
