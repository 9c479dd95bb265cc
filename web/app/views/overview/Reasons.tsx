// Each verdict with its reason, and a way to the table cell behind it.
import { Fragment } from "preact";
import { CLASS_IDS } from "../../../core/catalog.ts";
import { lookaheadVerdict } from "../../../core/wording/lookahead.ts";
import { fullReason, settledByPrecedence } from "../../../core/wording/results.ts";
import type { ClassifyResult, GrammarClass, Verdict } from "../../../engine/types.ts";
import { openLeastLlkTable, openMakeLl1, openTable } from "../../store/selection.ts";
import { ActionList, CellPlace } from "../../ui/Actions.tsx";
import { OperatorFormButton } from "../../ui/NoOperatorGrammar.tsx";
import { RuleText } from "../../ui/Symbols.tsx";
import { VerdictName } from "../../ui/VerdictName.tsx";

function Reason({ method, verdict }: { method: GrammarClass; verdict: Verdict }) {
  const { example, basis, violation } = verdict;
  const table = basis === "lalr1" ? "lalr1" : method;
  return (
    <div>
      <p>{fullReason(verdict, method)}</p>
      {violation && (
        <>
          <p>
            <RuleText rule={violation.rule} room={80} />
          </p>
          <OperatorFormButton violation={violation} />
        </>
      )}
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
      {method === "ll1" && verdict.member === false && (
        <button type="button" class="button fix" onClick={openMakeLl1}>
          Make it LL(1)
        </button>
      )}
    </div>
  );
}

function LookaheadReason({ result }: { result: ClassifyResult }) {
  const verdict = lookaheadVerdict(result);
  return (
    <li>
      <VerdictName method="llk" verdict={verdict} />
      <p>
        {verdict.full}{" "}
        {(result.llk ?? 0) > 1 && (
          <button type="button" class="link" onClick={openLeastLlkTable}>
            Show the table
          </button>
        )}
      </p>
    </li>
  );
}

export function Reasons({ result }: { result: ClassifyResult }) {
  return (
    <ul class="findings" aria-label="Reasons">
      {CLASS_IDS.map((method) => (
        <Fragment key={method}>
          <li>
            <VerdictName method={method} verdict={result.verdicts[method]} />
            <Reason method={method} verdict={result.verdicts[method]} />
          </li>
          {method === "ll1" && <LookaheadReason result={result} />}
        </Fragment>
      ))}
    </ul>
  );
}
