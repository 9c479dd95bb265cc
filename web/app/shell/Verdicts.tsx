// A tile for each class of grammars: whether the grammar is in it. A tile opens that method's table.

import { CLASS_IDS, hasRelationTable, isTopDown } from "../../core/catalog.ts";
import { lookaheadVerdict } from "../../core/wording/lookahead.ts";
import { briefReason } from "../../core/wording/results.ts";
import type { ClassifyResult, GrammarClass, Verdict } from "../../engine/types.ts";
import { useQuery } from "../queries/useQuery.ts";
import { openLeastLlkTable, openMakeLl1, openTable } from "../store/selection.ts";
import { Answer } from "../ui/Answer.tsx";
import { VerdictName } from "../ui/VerdictName.tsx";

/** On a phone the view stands under the verdicts, out of view. */
function show(open: () => void): void {
  open();
  document.querySelector("main")?.scrollIntoView({ block: "start" });
}

function ClassTile({ method, verdict }: { method: GrammarClass; verdict: Verdict }) {
  const cell = verdict.basis === "table" ? verdict.example : undefined;
  return (
    <li class={hasRelationTable(method) ? "across" : undefined}>
      <button
        type="button"
        class="tile"
        onClick={() => show(() => openTable(verdict.basis === "ielr1" ? "ielr1" : method, cell))}
      >
        <VerdictName method={method} verdict={verdict} /> <span class="brief">{briefReason(verdict)}</span>
      </button>
      {method === "ll1" && verdict.member === false && (
        <button type="button" class="remedy" onClick={() => show(openMakeLl1)}>
          Make it LL(1)
        </button>
      )}
    </li>
  );
}

function LookaheadTile({ result }: { result: ClassifyResult }) {
  const verdict = lookaheadVerdict(result);
  return (
    <li>
      <button type="button" class="tile" onClick={() => show(openLeastLlkTable)}>
        <VerdictName method="llk" verdict={verdict} /> <span class="brief">{verdict.brief}</span>
      </button>
    </li>
  );
}

export function Verdicts() {
  return (
    <Answer query={useQuery("classify", {})}>
      {(result) => (
        <ul aria-label="Verdicts">
          <ClassTile method="ll1" verdict={result.verdicts.ll1} />
          <LookaheadTile result={result} />
          {CLASS_IDS.filter((method) => !isTopDown(method)).map((method) => (
            <ClassTile key={method} method={method} verdict={result.verdicts[method]} />
          ))}
        </ul>
      )}
    </Answer>
  );
}
