// Table: the chosen method's table, or why it has none.

import { hasRelationTable, hasTable, METHODS, splitsStates } from "../../../core/catalog.ts";
import type { Method } from "../../../engine/types.ts";
import { tableOptions } from "../../store/parsing.ts";
import { update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Splits } from "../../ui/Splits.tsx";
import { useTable } from "../../ui/table/useTable.ts";
import { PrecedenceView } from "./precedence/PrecedenceView.tsx";
import { Table } from "./Table.tsx";

const NO_TABLE: Partial<Record<Method, string>> = {
  backtrack:
    "A backtracking parser has no table. It tries each nonterminal's rules in order, and goes back when one fails.",
  earley:
    "Earley's parser has no table, and so no conflicts. It builds a set of items for each token of the input, and takes any grammar.",
};

function NoTable({ method }: { method: Method }) {
  return (
    <div class="note row no-table">
      <p>{NO_TABLE[method] ?? `The ${METHODS[method].label} parser has no table.`}</p>
      <button type="button" class="button" onClick={() => update({ view: "parse" })}>
        Watch it parse
      </button>
    </div>
  );
}

function ParsingTable() {
  return (
    <Answer query={useTable(tableOptions.value)}>
      {(table, { method }) => <Table method={method} table={table} />}
    </Answer>
  );
}

export function TableView() {
  const { method } = tableOptions.value;
  if (!hasTable(method)) return <NoTable method={method} />;
  return hasRelationTable(method) ? (
    <PrecedenceView />
  ) : (
    <>
      <ParsingTable />
      {splitsStates(method) && <Splits />}
    </>
  );
}
