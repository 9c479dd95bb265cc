// Why a table cell holds what it does: a conflict by example, and any cell by its chains of reasons.

import { hasLl1Table, hasRelationTable, isTopDown } from "../../../core/catalog.ts";
import { settlement } from "../../../core/wording/results.ts";
import type { Tabling } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { useActiveRule } from "../../store/highlighting.ts";
import { usesSynch } from "../../store/parsing.ts";
import type { Cell } from "../../store/selection.ts";
import { decode } from "../../ui/Actions.tsx";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { Why } from "../../ui/why/Why.tsx";
import { CellEvidence } from "./CellEvidence.tsx";
import { CellNote } from "./CellNote.tsx";
import type { CellProps } from "./cell.ts";
import { ConflictView } from "./conflicts/ConflictView.tsx";
import { RelationConflict } from "./precedence/RelationConflict.tsx";
import { PanicRemedy, RoutineRemedy } from "./Remedies.tsx";

function Entry(props: CellProps) {
  const { actions, settled = [] } = props.result;
  const [decided] = hasRelationTable(props.method) ? settled : [];
  return (
    <CellNote about={props}>
      <CellEvidence {...props} />
      {decided && (
        <p>
          The rules give more than one relation, and declared precedence settles it.{" "}
          {settlement(decided, "terminal on the stack")}
        </p>
      )}
      {actions.length === 0 && <PanicRemedy {...props} />}
    </CellNote>
  );
}

function Explained(props: CellProps) {
  const { method, k, cell, result } = props;
  const { actions, items, settled = [] } = result;
  const precedence = hasRelationTable(method);
  useActiveRule(
    precedence ? undefined : (actions.map((action) => decode(action).rule).find(Boolean) ?? items?.[0]?.rule),
  );
  const conflict = actions.length > 1;
  if (conflict && precedence) return <RelationConflict {...props} />;
  const title = conflict
    ? "Why each action is in the cell"
    : settled.length > 0
      ? "What the rules give, before precedence"
      : actions.length === 0
        ? "Why the cell is empty"
        : "Why it is in the cell";
  return (
    <>
      {conflict ? <ConflictView {...props} /> : <Entry {...props} />}
      <div aria-live="off">
        <Card title={title} class="cell-reasons">
          {conflict && <CellEvidence {...props} />}
          <Why question={{ fact: "cell", method, k, ...cell }} />
          {actions.length === 0 && <RoutineRemedy {...props} />}
        </Card>
      </div>
    </>
  );
}

export function CellReason({ method, k, cell: { row, symbol } }: Tabling & { cell: Cell }) {
  const synch = hasLl1Table(method) && usesSynch.value;
  const rows = useQuery("table", { method, k, synch, from: row, count: 1 }, isTopDown(method));
  return (
    <Answer query={useQuery("cell", { method, k, row, symbol })}>
      {(result, asked) => (
        <Explained
          method={asked.method}
          k={asked.k}
          cell={{ row: asked.row, symbol: asked.symbol }}
          row={rows.result?.rows[0]}
          result={result}
        />
      )}
    </Answer>
  );
}
