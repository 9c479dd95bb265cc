// What each kind of recovery does in an empty cell.

import { useGrammar } from "../../queries/grammar.ts";
import { Sym } from "../../ui/Symbols.tsx";
import { routineAt, takesRoutines } from "../../ui/table/routines.ts";
import type { CellProps } from "./cell.ts";
import { RoutineForm } from "./RoutineForm.tsx";

export function PanicRemedy({ cell, row }: CellProps) {
  if (!row?.synch) return null;
  const top = <Sym name={row.label} />;
  return (
    <p>
      {row.synch.includes(cell.symbol) ? (
        <>
          This is a synch entry: <Sym name={cell.symbol} />{" "}
          {cell.symbol === "$" ? "ends the input" : <>is in FOLLOW({top})</>}, so panic mode pops {top}.
        </>
      ) : cell.symbol === "$" ? (
        <>Nothing is left to skip, so panic mode pops {top}.</>
      ) : (
        "Panic mode skips the token."
      )}
    </p>
  );
}

export function RoutineRemedy({ method, cell }: CellProps) {
  const grammar = useGrammar();
  const isGoto = (grammar.symbolIndex.get(cell.symbol) ?? 0) > grammar.terminals.length;
  if (isGoto || !takesRoutines(method)) return null;
  return (
    <RoutineForm
      key={`${method} ${cell.row} ${cell.symbol}`}
      method={method}
      cell={cell}
      routine={routineAt(grammar, method, cell)}
    />
  );
}
