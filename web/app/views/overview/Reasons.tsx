// Each verdict with its reason, and a way to the table cell behind it.
import type { Method, Verdict } from "../../../engine/types.ts";
import { METHOD_IDS } from "../../catalog.ts";
import { ActionList, CellPlace } from "../../parts/Actions.tsx";
import { settledByPrecedence, VerdictName } from "../../parts/VerdictName.tsx";
import { openTable } from "../../state/selection.ts";
import { count, number } from "../../text.ts";

function reason(verdict: Verdict): string {
  const { member, basis, states, conflicts = 0, remaining = conflicts } = verdict;
  if (member === null) return "Not decided: the table is too large to build.";
  if (basis === "lalr1") {
    if (member) return "Every LALR(1) grammar is LR(1).";
    const settled = settledByPrecedence(verdict) ? " Precedence settles every conflict." : "";
    return `The LALR(1) table has a shift/reduce conflict before precedence, and splitting states never removes one.${settled}`;
  }
  const table = states === undefined ? "the table" : `the table of ${count(states, "state")}`;
  if (member) return `No cell in ${table} holds more than one ${states === undefined ? "rule" : "action"}.`;
  const found = `${count(conflicts, "cell")} in ${table} ${conflicts === 1 ? "has" : "have"} a conflict`;
  if (remaining === 0)
    return `${found}, but precedence settles every conflict, so the parser is deterministic.`;
  return remaining < conflicts ? `${found}. Precedence leaves ${number(remaining)}.` : `${found}.`;
}

function Reason({ method, verdict }: { method: Method; verdict: Verdict }) {
  const { example, basis } = verdict;
  const table = basis === "lalr1" ? "lalr1" : method;
  return (
    <div>
      <p>{reason(verdict)}</p>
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

export function Reasons({ verdicts }: { verdicts: Record<Method, Verdict> }) {
  return (
    <ul class="findings" aria-label="Reasons">
      {METHOD_IDS.map((method) => (
        <li key={method}>
          <VerdictName method={method} verdict={verdicts[method]} />
          <Reason method={method} verdict={verdicts[method]} />
        </li>
      ))}
    </ul>
  );
}
