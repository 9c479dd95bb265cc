// A tile for each method: whether the grammar suits it. A tile opens that method's table.
import { CLASS_IDS } from "../catalog.ts";
import { Answer } from "../parts/Answer.tsx";
import { VerdictName } from "../parts/VerdictName.tsx";
import { useQuery } from "../state/query.ts";
import { openTable } from "../state/selection.ts";
import { briefReason } from "../wording.ts";

export function Verdicts() {
  return (
    <Answer query={useQuery("classify", {})}>
      {({ verdicts }) => (
        <ul aria-label="Verdicts">
          {CLASS_IDS.map((method) => {
            const verdict = verdicts[method];
            const cell = verdict.basis === "table" ? verdict.example : undefined;
            return (
              <li key={method}>
                <button type="button" onClick={() => openTable(method, cell)}>
                  <VerdictName method={method} verdict={verdict} />{" "}
                  <span class="brief">{briefReason(verdict)}</span>
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </Answer>
  );
}
