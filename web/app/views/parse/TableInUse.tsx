// The parser's table, with the cell that the current step reads.
import { useEffect, useState } from "preact/hooks";
import { isLr, tableName } from "../../../core/catalog.ts";
import type { Method } from "../../../engine/types.ts";
import type { Query } from "../../queries/useQuery.ts";
import { openState } from "../../store/automaton.ts";
import { type Cell, openTable } from "../../store/selection.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { Grid } from "../../ui/table/Grid.tsx";

export function TableInUse({ method, query, cell }: { method: Method; query: Query<"table">; cell?: Cell }) {
  const [selected, setSelected] = useState<Cell>();
  // A new step takes the table back to its cell.
  useEffect(() => setSelected(undefined), [cell]);
  const asked = selected ?? cell;
  const why = asked && (query.result?.columns?.includes(asked.symbol) ?? true) && (
    <button type="button" class="link" onClick={() => openTable(method, asked)}>
      Explain this cell
    </button>
  );
  const automaton = isLr(method) && (
    <button type="button" class="link" onClick={() => openState(method)}>
      Follow in the automaton
    </button>
  );
  return (
    <Card
      title={tableName(method, query.result?.k)}
      tools={
        <>
          {why}
          {automaton}
        </>
      }
      class="table-in-use"
    >
      <Answer query={query}>
        {(table, from) => (
          <Grid method={from.method} table={table} inUse={cell} selected={selected} onSelect={setSelected} />
        )}
      </Answer>
    </Card>
  );
}
