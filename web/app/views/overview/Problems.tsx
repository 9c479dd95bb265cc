// The grammar's problems: the reader's diagnostics, and left recursion.
import { useState } from "preact/hooks";
import { number } from "../../../core/text.ts";
import type { SymbolFacts } from "../../../engine/types.ts";
import { readFailure, useGrammar } from "../../queries/grammar.ts";
import { Card } from "../../ui/Card.tsx";
import { Problem } from "../../ui/Problem.tsx";
import { ReadError } from "../../ui/ReadError.tsx";
import { SymbolList } from "../../ui/Symbols.tsx";

const BATCH = 20;

export function Problems({ facts }: { facts?: SymbolFacts }) {
  const { diagnostics } = useGrammar();
  const [shown, setShown] = useState(BATCH);
  const leftRecursive = facts?.leftRecursive ?? [];
  // The diagnostics of an earlier text would point at the wrong places in this one.
  if (readFailure.value) {
    return (
      <Card title="Problems" class="problems">
        <ul class="findings" aria-label="Problems">
          <li>
            <strong>Error</strong>
            <ReadError error={readFailure.value.error} />
          </li>
        </ul>
      </Card>
    );
  }
  return (
    <Card title="Problems" class="problems">
      {facts && leftRecursive.length + diagnostics.length === 0 && (
        <p class="muted">None. No symbol is unreachable, unproductive, cyclic or left-recursive.</p>
      )}
      <ul class="findings" aria-label="Problems">
        {diagnostics.slice(0, shown).map((diagnostic, index) => (
          <li key={index}>
            <strong class={`severity-${diagnostic.severity}`}>
              {diagnostic.severity === "note" ? "Note" : "Warning"}
            </strong>
            <Problem {...diagnostic} />
          </li>
        ))}
        {leftRecursive.length > 0 && (
          <li>
            <strong>Left-recursive</strong>
            <div>
              <SymbolList names={leftRecursive} />
              <p class="muted">Fine for an LR parser, but a top-down parser can loop.</p>
            </div>
          </li>
        )}
      </ul>
      {diagnostics.length > shown && (
        <button type="button" class="link" onClick={() => setShown(shown * 5)}>
          Show more ({number(diagnostics.length - shown)} left)
        </button>
      )}
    </Card>
  );
}
