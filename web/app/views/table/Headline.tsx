// Where a cell is and what it holds, in one sentence.

import { hasRelationTable, isLr, isTopDown } from "../../../core/catalog.ts";
import { isRelation } from "../../../core/wording/results.ts";
import type { Action } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { ActionText, CellPlace, decode } from "../../ui/Actions.tsx";
import { Lookahead } from "../../ui/Lookahead.tsx";
import { StateNumber, Sym } from "../../ui/Symbols.tsx";
import type { CellProps } from "./cell.ts";
import { RelationText } from "./precedence/RelationText.tsx";

function lrKind(actions: Action[]): string {
  const kinds = actions.map((action) => decode(action).kind);
  if (kinds.includes("shift")) return "Shift/reduce";
  return kinds.includes("accept") ? "Accept/reduce" : "Reduce/reduce";
}

function ConflictName({ method, k = 1, cell, row, result: { actions } }: CellProps) {
  const { nonterminals, symbols } = useGrammar();
  const lookahead = <Lookahead text={cell.symbol} />;
  if (isLr(method)) {
    return (
      <>
        {lrKind(actions)} conflict in state <StateNumber state={cell.row} /> on {lookahead}.
      </>
    );
  }
  return isTopDown(method) ? (
    <>
      LL({k}) conflict for <Sym name={row?.label ?? nonterminals[cell.row] ?? ""} /> on {lookahead}.
    </>
  ) : (
    <>
      Conflict between <Sym name={symbols[cell.row] ?? ""} /> and {lookahead}.
    </>
  );
}

function PrecedenceEntry({ cell, result: { actions, settled = [] } }: CellProps) {
  const left = useGrammar().symbols[cell.row] ?? "";
  const [relation] = actions;
  if (relation !== undefined && isRelation(relation)) {
    const [top, next] = [<Sym key="top" name={left} />, <Sym key="next" name={cell.symbol} />];
    return (
      <>
        <RelationText left={left} relation={relation} right={cell.symbol} /> means that{" "}
        {relation === "<" && (
          <>
            {top} yields to {next}, so the parser shifts.
          </>
        )}
        {relation === "=" &&
          (left === "$" ? (
            "the input is at its end."
          ) : (
            <>
              {top} and {next} belong to one handle, so the parser shifts.
            </>
          ))}
        {relation === ">" && (
          <>
            {top} takes precedence over {next}, so the parser reduces.
          </>
        )}
      </>
    );
  }
  const ends = left === "$" && cell.symbol === "$";
  return (
    <>
      No relation {settled.length > 0 ? "is left" : "holds"} between <Sym name={left} /> and{" "}
      <Sym name={cell.symbol} />
      {ends ? ": the input is at its end, and the parser stops." : ", so the parser reports an error."}
    </>
  );
}

export function Headline(props: CellProps) {
  const { symbolIndex, terminals } = useGrammar();
  const { method, cell, row, result } = props;
  const [first, second] = result.actions;
  if (second !== undefined) {
    return (
      <strong>
        <ConflictName {...props} />
      </strong>
    );
  }
  if (hasRelationTable(method)) return <PrecedenceEntry {...props} />;
  const place = <CellPlace method={method} cell={cell} label={row?.label} />;
  if (first !== undefined) {
    return (
      <>
        {place}, <ActionText action={first} />.
      </>
    );
  }
  const isGoto = (symbolIndex.get(cell.symbol) ?? 0) > terminals.length;
  const why = isTopDown(method)
    ? "no rule is predicted, so the parser reports an error"
    : isGoto
      ? "there is no move: no item of the state has its dot before that symbol"
      : result.settled?.length
        ? "precedence leaves no action, so the parser reports an error"
        : "no item calls for a shift or a reduction, so the parser reports an error";
  return (
    <>
      {place} {why}.
    </>
  );
}
