// Table actions and table places, in words.

import { Fragment } from "preact";
import { hasRelationTable, isTopDown } from "../../core/catalog.ts";
import { isRelation, RELATIONS } from "../../core/wording/results.ts";
import type { Action, Method } from "../../engine/types.ts";
import { useGrammar } from "../queries/grammar.ts";
import type { Cell } from "../store/selection.ts";
import { Lookahead } from "./Lookahead.tsx";
import { RuleText, StateNumber, Sym } from "./Symbols.tsx";

export interface Decoded {
  kind: "expand" | "shift" | "reduce" | "goto" | "accept" | "error";
  rule?: number;
  state?: number;
}

export function decode(action: Action): Decoded {
  if (typeof action === "number") return { kind: "expand", rule: action };
  const number = Number(action.slice(1));
  if (action[0] === "s") return { kind: "shift", state: number };
  if (action[0] === "g") return { kind: "goto", state: number };
  if (action[0] === "r") return { kind: "reduce", rule: number };
  return { kind: action === "acc" ? "accept" : "error" };
}

/** In an LR cell, precedence decides only between a shift and a reduction. */
export const hasShift = (actions: Action[]): boolean =>
  actions.some((action) => decode(action).kind === "shift");

export function ActionText({ action }: { action: Action }) {
  if (isRelation(action))
    return (
      <>
        {action === ">" ? "reduce" : "shift"} ({RELATIONS[action]})
      </>
    );
  const { kind, rule, state } = decode(action);
  if (rule !== undefined) {
    return (
      <>
        {kind} by <RuleText rule={rule} />
      </>
    );
  }
  if (state === undefined) return <>{kind === "accept" ? "accept" : "report an error"}</>;
  return (
    <>
      {kind === "shift" ? "shift and go" : "go"} to state <StateNumber state={state} />
    </>
  );
}

const MOST_LISTED = 3;

/** A cell without actions, as %nonassoc leaves it, reports an error. */
export function ActionList({ actions }: { actions: Action[] }) {
  if (actions.length === 0) return <>report an error</>;
  return (
    <>
      {actions.slice(0, MOST_LISTED).map((action, index) => (
        <Fragment key={action}>
          {index > 0 && " or "}
          <ActionText action={action} />
        </Fragment>
      ))}
      {actions.length > MOST_LISTED && ` or ${actions.length - MOST_LISTED} more`}
    </>
  );
}

/** "In state 7 on else", "For E on id" or "Between + and *". A row of a full LL(k) table needs its `label`. */
export function CellPlace({ method, cell, label }: { method: Method; cell: Cell; label?: string }) {
  const { nonterminals, symbols } = useGrammar();
  if (hasRelationTable(method)) {
    return (
      <>
        Between <Sym name={symbols[cell.row] ?? ""} /> and <Sym name={cell.symbol} />
      </>
    );
  }
  return isTopDown(method) ? (
    <>
      For <Sym name={label ?? nonterminals[cell.row] ?? ""} /> on <Lookahead text={cell.symbol} />
    </>
  ) : (
    <>
      In state <StateNumber state={cell.row} /> on <Sym name={cell.symbol} />
    </>
  );
}
