// Sets: those of each nonterminal, those of each rule, and those for k tokens of lookahead.
import { useState } from "preact/hooks";
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { Finder, findName } from "../../parts/Finder.tsx";
import { Sym, SymbolSet } from "../../parts/Symbols.tsx";
import { VirtualTable } from "../../parts/VirtualTable.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { usePages } from "../../state/pages.ts";
import { useQuery } from "../../state/query.ts";
import { LookaheadSets } from "./LookaheadSets.tsx";
import { RuleSets } from "./RuleSets.tsx";
import "./sets.css";

/** With fewer rows than this, the eye is quicker than a search box. */
const FINDER_FROM = 15;

function NonterminalSets({ nameWidth }: { nameWidth: number }) {
  const { nonterminals, terminals } = useGrammar();
  const pages = usePages("sets", {}, (reply) => reply.rows);
  const [found, setFound] = useState(-1);
  const find = (text: string) => {
    const index = findName(nonterminals, text);
    setFound(index);
    return index >= 0;
  };
  return (
    <Card
      title="Sets of each nonterminal"
      tools={nonterminals.length >= FINDER_FROM && <Finder label="Find a nonterminal" find={find} />}
    >
      <VirtualTable
        label="Sets of each nonterminal"
        minWidth={`${nameWidth + (terminals.length > 20 ? 44 : 33)}rem`}
        columns={[
          { title: "Nonterminal", width: `${nameWidth}rem` },
          { title: "Nullable", width: "4.75rem" },
          ...["FIRST", "FOLLOW", "LAST", "PRECEDE"].map((title) => ({ title, width: "1fr" })),
        ]}
        total={nonterminals.length}
        current={found >= 0 && found < nonterminals.length ? found : undefined}
        row={(index) => {
          const row = pages.at(index);
          return (
            row && {
              cells: [
                <Sym key="name" name={row.nonterminal} />,
                row.nullable ? "yes" : <span class="muted">no</span>,
                <SymbolSet key="first" names={row.first} withEmpty={row.nullable} />,
                <SymbolSet key="follow" names={row.follow} />,
                <SymbolSet key="last" names={row.last} />,
                <SymbolSet key="precede" names={row.precede} />,
              ],
            }
          );
        }}
      />
      <p class="caption">
        FIRST and LAST hold the terminals that can begin and end a string derived from the nonterminal. FOLLOW
        and PRECEDE hold those that can stand just after and just before it; <code>$</code> is the edge of the
        input.
      </p>
    </Card>
  );
}

export function SetsView() {
  const longest = useGrammar().nonterminals.reduce((most, name) => Math.max(most, name.length), 0);
  const nameWidth = Math.min(Math.max(longest * 0.55 + 1.2, 6.5), 13);
  return (
    <div class="sets">
      <Answer query={useQuery("sets", { count: 1 })}>
        {() => (
          <>
            <NonterminalSets nameWidth={nameWidth} />
            <RuleSets />
            <LookaheadSets nameWidth={nameWidth} />
          </>
        )}
      </Answer>
    </div>
  );
}
