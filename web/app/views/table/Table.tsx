// The chosen method's table, its conflicts one by one, and the reason for the selected cell.

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { hasLl1Table, hasRelationTable, isLr, tableName, takesK } from "../../../core/catalog.ts";
import { count } from "../../../core/text.ts";
import { tableSummary } from "../../../core/wording/results.ts";
import type { Method, TableResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { usesSynch } from "../../store/parsing.ts";
import { type Cell, selectedCell } from "../../store/selection.ts";
import { update } from "../../store/state.ts";
import { Card } from "../../ui/Card.tsx";
import { ExportMenu } from "../../ui/export/ExportMenu.tsx";
import { findName, SearchBox } from "../../ui/SearchBox.tsx";
import { Grid } from "../../ui/table/Grid.tsx";
import { columnsOf, rowNames } from "../../ui/table/layout.ts";
import { CellReason } from "./CellReason.tsx";
import { ConflictStepper } from "./ConflictStepper.tsx";
import { Causes } from "./conflicts/Causes.tsx";
import { Settled } from "./conflicts/Settled.tsx";

interface Props {
  method: Method;
  table: TableResult;
  /** Stands between the explanation of the cell and the lists of conflicts. */
  children?: ComponentChildren;
}

/** A table with conflicts and more rows than this leads with their causes, and is itself one click away. */
const MOST_LEADING_ROWS = 100;

/** Synch entries belong to panic mode, so showing them chooses that recovery. */
function SynchSwitch() {
  return (
    <label class="labelled" title="Where panic-mode recovery pops the nonterminal">
      <input
        type="checkbox"
        checked={usesSynch.value}
        onChange={({ currentTarget }) => update({ recovery: currentTarget.checked ? "panic" : "none" })}
      />
      Synch entries
    </label>
  );
}

function kindOfTable({ k, strong, conflicts }: TableResult): string {
  if (strong) {
    return conflicts.cells === 0
      ? `The strong LL(${k}) table is enough: it has one row for each nonterminal, whatever its context.`
      : `This is the strong LL(${k}) table. It has conflicts, and a row for each context would not remove them.`;
  }
  const outcome = conflicts.cells > 0 ? " Even so, conflicts remain." : "";
  return `The strong LL(${k}) table is not enough. This full table has a row for each context of a nonterminal: the lookaheads, in braces, that can follow it there.${outcome}`;
}

/** The lists stand under the explanation of a cell, which can be long. */
function goToList(view: Element | null, label: string): void {
  const list = view?.querySelector<HTMLElement>(`[role="table"][aria-label="${label}"]`);
  list?.focus({ preventScroll: true });
  list?.closest(".card")?.scrollIntoView({ block: "nearest" });
}

export function Table({ method, table, children }: Props) {
  const grammar = useGrammar();
  const columns = columnsOf(grammar, method, table);
  const lr = isLr(method);
  const top = useRef<HTMLDivElement>(null);
  const [wantsWhole, setWantsWhole] = useState(false);
  const wanted = selectedCell.value;
  const exists = wanted && columns.includes(wanted.symbol);
  const selected = wanted?.method === method && wanted.row < table.total && exists ? wanted : undefined;

  const select = (cell: Cell) => {
    selectedCell.value = { method, ...cell };
  };
  // From a list further down, the focus and the page go back to the table, which stands over the explanation.
  const open = (cell: Cell) => {
    select({ row: cell.row, symbol: cell.symbol });
    top.current?.querySelector<HTMLElement>(".grid")?.focus({ preventScroll: true });
    top.current?.scrollIntoView({ block: "start" });
  };
  const hasCauses = table.conflicts.cells > 1;
  const hasSettled = Boolean(table.conflicts.resolved);
  const linkTo = (list: string) => (
    <button type="button" class="link" onClick={() => goToList(top.current, list)}>
      {list}
    </button>
  );
  const find = (text: string) => {
    const from = selected ?? { row: 0, symbol: columns[0] ?? "$" };
    const isState = lr && /^\d+$/.test(text) && Number(text) < table.total;
    // The rows of a full LL(k) table do not go by the nonterminals' numbers.
    const names = !lr && table.strong !== false ? [...columns, ...rowNames(grammar, method)] : columns;
    const index = findName(names, text);
    if (isState) select({ ...from, row: Number(text) });
    else if (index >= columns.length) select({ ...from, row: index - columns.length });
    else if (index >= 0) select({ ...from, symbol: columns[index] ?? "$" });
    return isState || index >= 0;
  };

  const stepper = table.conflicts.cells > 0 && (
    <ConflictStepper key={`${method} ${table.k}`} method={method} table={table} selected={selected} />
  );
  const mayLeadWithCauses =
    table.conflicts.cells > 0 && table.total > MOST_LEADING_ROWS && !hasRelationTable(method);
  const leadsWithCauses = mayLeadWithCauses && !wantsWhole;
  const isLarge = table.total > table.rows.length;
  const classes = ["table-card", isLarge && "large", table.conflicts.cells > 0 && "with-conflicts"];
  const tools = (
    <>
      <span>{tableSummary(table)}</span>
      {hasLl1Table(method) && <SynchSwitch />}
      {stepper}
      {isLarge && <SearchBox label={lr ? "Find a state or symbol" : "Find a symbol"} find={find} />}
      <ExportMenu
        name={tableName(method, table.k)}
        subject={{ kind: "table", method, k: table.k, synch: hasLl1Table(method) && usesSynch.value }}
      />{" "}
    </>
  );
  return (
    <div class="stack table-view" ref={top}>
      {mayLeadWithCauses && (
        <div class="note row table-lead">
          <p>
            The {tableName(method, table.k)} has {count(table.conflicts.cells, "conflict")} in its{" "}
            {count(table.total, lr ? "state" : "row")}.
          </p>
          <button type="button" class="button fix" onClick={() => setWantsWhole(!wantsWhole)}>
            {wantsWhole ? "Show only the conflicts" : "Show the whole table"}
          </button>
        </div>
      )}
      {leadsWithCauses ? (
        <Causes method={method} k={table.k} selected={selected} onOpen={open} tools={stepper} />
      ) : (
        <Card title={tableName(method, table.k)} tools={tools} class={classes.filter(Boolean).join(" ")}>
          <Grid method={method} table={table} selected={selected} onSelect={select} />
          {takesK(method) && <p class="caption">{kindOfTable(table)}</p>}
          {method === "descent" && (
            <p class="caption">
              Recursive descent follows the LL(1) table: each row is a procedure, and each rule a branch of
              it.
            </p>
          )}
          {hasRelationTable(method) && (
            <p class="caption">
              The row is the topmost terminal on the stack, and the column the lookahead. The parser shifts on
              ⋖ and ≐, and reduces on ⋗.
            </p>
          )}
          {(hasCauses || hasSettled) && (
            <p class="tools list-links">
              {hasCauses && linkTo("Conflicts by cause")}
              {hasSettled && linkTo("Settled by precedence")}
            </p>
          )}
        </Card>
      )}
      <div aria-live="polite">
        {selected ? (
          <CellReason method={method} k={table.k} cell={selected} />
        ) : (
          !leadsWithCauses && (
            <p class="note">
              Select a cell, by mouse or with the arrow keys, to see why it holds what it does.
            </p>
          )
        )}
      </div>
      {children}
      {hasCauses && !leadsWithCauses && (
        <Causes method={method} k={table.k} selected={selected} onOpen={open} />
      )}
      {hasSettled && <Settled method={method} selected={selected} onOpen={open} />}
    </div>
  );
}
