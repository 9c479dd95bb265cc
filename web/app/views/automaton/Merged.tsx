// The LR(1) states that an LALR(1) state stands for, and the conflicts that merging them made.
import { useState } from "preact/hooks";
import { count, number } from "../../../core/text.ts";
import type { MergedResult } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { openState } from "../../store/automaton.ts";
import { openTable } from "../../store/selection.ts";
import { ActionList } from "../../ui/Actions.tsx";
import { Answer } from "../../ui/Answer.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import { Items } from "./Items.tsx";
import { Prefix } from "./Prefix.tsx";

const FEW = 4;
const GROWTH = 5;
const MOST_ITEMS = 6;

function summary({ total, made }: MergedResult): string {
  const conflicts = made.length === 0 ? "no conflict" : count(made.length, "conflict");
  if (total === null) return `The LR(1) states are too many to list. Merging them made ${conflicts} here.`;
  if (total === 0) return "No LR(1) state has this core.";
  if (total === 1) return "One LR(1) state has this core, so nothing was merged.";
  return `${number(total)} LR(1) states have this core. Merging them made ${conflicts}.`;
}

export function Merged({ state }: { state: number }) {
  const [shown, setShown] = useState(FEW);
  return (
    <div class="merged">
      <h3>Merged from LR(1)</h3>
      <Answer query={useQuery("merged", { state, count: shown })}>
        {(result) => (
          <>
            <p>{summary(result)}</p>
            {result.made.slice(0, shown).map((conflict) => (
              <p key={conflict.symbol} class="note bad">
                On <Sym name={conflict.symbol} />: <ActionList actions={conflict.actions} />.{" "}
                <button type="button" class="link" onClick={() => openTable("lalr1", conflict)}>
                  Show the cell
                </button>
              </p>
            ))}
            {result.states.map(({ state: part, prefix, kernel }) => (
              <div key={part}>
                <button type="button" class="link" onClick={() => openState("lr1", part)}>
                  LR(1) state {part}
                </button>{" "}
                <span class="muted">after</span> <Prefix names={prefix} room={40} />
                {result.total !== 1 && (
                  <Items kind="Kernel" items={kernel.slice(0, MOST_ITEMS)} state={part} />
                )}
                {result.total !== 1 && kernel.length > MOST_ITEMS && (
                  <p class="caption">and {count(kernel.length - MOST_ITEMS, "more item")}</p>
                )}
              </div>
            ))}
            {Math.max(result.total ?? 0, result.made.length) > shown && (
              <button type="button" class="link" onClick={() => setShown(shown * GROWTH)}>
                Show more
              </button>
            )}
          </>
        )}
      </Answer>
    </div>
  );
}
