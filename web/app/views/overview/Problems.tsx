// What is amiss in the grammar: the reader's diagnostics, and symbols that will give trouble.
import { useState } from "preact/hooks";
import type { SymbolFacts } from "../../../engine/types.ts";
import { Card } from "../../parts/Card.tsx";
import { Problem } from "../../parts/Problem.tsx";
import { SymbolList } from "../../parts/Symbols.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { number } from "../../text.ts";

const FACTS: [keyof SymbolFacts, string, string][] = [
  ["unreachable", "Unreachable", "No derivation from the start symbol gets here."],
  ["unproductive", "Unproductive", "No string of terminals can be derived from here."],
  ["cyclic", "Cyclic", "A symbol that derives itself can be repeated in a tree without end."],
  ["leftRecursive", "Left-recursive", "Fine for an LR parser, but a top-down parser can loop."],
];

const BATCH = 20;

export function Problems({ facts }: { facts?: SymbolFacts }) {
  const { diagnostics } = useGrammar();
  const [shown, setShown] = useState(BATCH);
  const found = FACTS.filter(([key]) => facts?.[key].length);
  return (
    <Card title="Problems">
      {facts && found.length + diagnostics.length === 0 && (
        <p class="muted">None. No symbol is unreachable, unproductive, cyclic or left-recursive.</p>
      )}
      <ul class="findings" aria-label="Problems">
        {found.map(([key, title, meaning]) => (
          <li key={key}>
            <strong>{title}</strong>
            <div>
              <SymbolList names={facts?.[key] ?? []} />
              <p class="muted">{meaning}</p>
            </div>
          </li>
        ))}
        {diagnostics.slice(0, shown).map((diagnostic, index) => (
          <li key={index}>
            <strong class={`severity-${diagnostic.severity}`}>
              {diagnostic.severity === "note" ? "Note" : "Warning"}
            </strong>
            <Problem {...diagnostic} />
          </li>
        ))}
      </ul>
      {diagnostics.length > shown && (
        <button type="button" class="link" onClick={() => setShown(shown * 5)}>
          Show more ({number(diagnostics.length - shown)} left)
        </button>
      )}
    </Card>
  );
}
