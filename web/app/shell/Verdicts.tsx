// A tile for each method: whether the grammar suits it. A tile opens that method's table.
import type { Verdict } from "../../engine/types.ts";
import { METHOD_IDS } from "../catalog.ts";
import { Answer } from "../parts/Answer.tsx";
import { settledByPrecedence, VerdictName } from "../parts/VerdictName.tsx";
import { useQuery } from "../state/query.ts";
import { openTable } from "../state/selection.ts";
import { count } from "../text.ts";

function brief(verdict: Verdict): string {
  const { member, basis, states, conflicts = 0, remaining = conflicts } = verdict;
  if (member === null) return "not decided";
  if (basis === "lalr1") return member ? "as it is LALR(1)" : "as with LALR(1)";
  if (member) return states === undefined ? "no conflicts" : count(states, "state");
  return settledByPrecedence(verdict) ? "settled by precedence" : count(remaining, "conflict");
}

export function Verdicts() {
  return (
    <Answer query={useQuery("classify", {})}>
      {({ verdicts }) => (
        <ul aria-label="Verdicts">
          {METHOD_IDS.map((method) => {
            const verdict = verdicts[method];
            const cell = verdict.basis === "table" ? verdict.example : undefined;
            return (
              <li key={method}>
                <button type="button" onClick={() => openTable(method, cell)}>
                  <VerdictName method={method} verdict={verdict} />{" "}
                  <span class="brief">{brief(verdict)}</span>
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </Answer>
  );
}
