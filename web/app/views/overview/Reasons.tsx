// Each verdict with its reason, and a way to the table cell behind it.
import type { GrammarClass, Verdict } from "../../../engine/types.ts";
import { CLASS_IDS } from "../../catalog.ts";
import { ActionList, CellPlace } from "../../parts/Actions.tsx";
import { VerdictName } from "../../parts/VerdictName.tsx";
import { openTable } from "../../state/selection.ts";
import { fullReason, settledByPrecedence } from "../../wording.ts";

function Reason({ method, verdict }: { method: GrammarClass; verdict: Verdict }) {
  const { example, basis } = verdict;
  const table = basis === "lalr1" ? "lalr1" : method;
  return (
    <div>
      <p>{fullReason(verdict)}</p>
      {example && (
        <p class="muted">
          <CellPlace method={table} cell={example} />
          {settledByPrecedence(verdict) ? ", precedence chose to " : ": "}
          <ActionList actions={example.actions} />.{" "}
          <button type="button" class="link" onClick={() => openTable(table, example)}>
            Show the cell
          </button>
        </p>
      )}
    </div>
  );
}

export function Reasons({ verdicts }: { verdicts: Record<GrammarClass, Verdict> }) {
  return (
    <ul class="findings" aria-label="Reasons">
      {CLASS_IDS.map((method) => (
        <li key={method}>
          <VerdictName method={method} verdict={verdicts[method]} />
          <Reason method={method} verdict={verdicts[method]} />
        </li>
      ))}
    </ul>
  );
}
