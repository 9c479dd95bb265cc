// Why a table cell holds what it does: the sets or items behind it, and what precedence decided.
import type { CellResult, Method, TableResult, Tabling } from "../../../engine/types.ts";
import { hasLl1Table, isTopDown } from "../../catalog.ts";
import { ActionText, CellPlace, decode } from "../../parts/Actions.tsx";
import { Answer } from "../../parts/Answer.tsx";
import { Lookahead, StringSet } from "../../parts/Lookahead.tsx";
import { RuleText, Sym } from "../../parts/Symbols.tsx";
import { ruleOf, useGrammar } from "../../state/grammar.ts";
import { usesSynch } from "../../state/parsing.ts";
import { useActiveRule } from "../../state/pointing.ts";
import { useQuery } from "../../state/query.ts";
import type { Cell } from "../../state/selection.ts";
import { number } from "../../text.ts";
import { RoutineForm } from "./RoutineForm.tsx";
import { routineAt, takesRoutines } from "./routines.ts";

interface Props extends Tabling {
  cell: Cell;
  /** The cell's row, in an LL table. */
  row?: TableResult["rows"][number];
  result: CellResult;
}

const MOST_SHOWN = 12;

const BECAUSE = {
  left: "they have the same precedence, and it is %left",
  right: "they have the same precedence, and it is %right",
  nonassoc: "they have the same precedence, and it is %nonassoc",
};

function Headline({ method, k = 1, cell, row, result: { actions } }: Props) {
  const { symbolIndex, terminals } = useGrammar();
  const [first] = actions;
  const place = <CellPlace method={method} cell={cell} label={row?.label} />;
  if (first === undefined) {
    const isGoto = (symbolIndex.get(cell.symbol) ?? 0) > terminals.length;
    const why = isTopDown(method)
      ? "no rule is predicted, so the parser reports an error"
      : isGoto
        ? "there is no move: no item of the state has its dot before that symbol"
        : "no item calls for a shift or a reduction, so the parser reports an error";
    return (
      <p>
        {place} {why}.
      </p>
    );
  }
  if (actions.length === 1) {
    return (
      <p>
        {place}, <ActionText action={first} />.
      </p>
    );
  }
  const kind =
    { expand: `LL(${k})`, reduce: "Reduce/reduce" }[decode(first).kind as string] ?? "Shift/reduce";
  return (
    <p>
      <strong>{kind} conflict.</strong> {place} there are {number(actions.length)} actions. The parser takes
      the first: <ActionText action={first} />.
    </p>
  );
}

function WhyReduce({ method, symbol, rule }: { method: Method; symbol: string; rule: number }) {
  const lhs = ruleOf(useGrammar(), rule)?.lhs ?? "";
  if (method === "lr0") return <>The item is complete, and LR(0) reduces whatever comes next.</>;
  return (
    <>
      The item is complete, and <Sym name={symbol} /> is{" "}
      {method === "slr1" ? (
        <>
          in FOLLOW(
          <Sym name={lhs} />)
        </>
      ) : (
        "among its lookaheads"
      )}
      .
    </>
  );
}

function Grounds({
  method,
  k = 1,
  row,
  cell: { symbol },
  result: { actions, reasons = [], items = [], settled = [] },
}: Props) {
  const grammar = useGrammar();
  const total = reasons.length + items.length;
  if (total === 0) return null;
  return (
    <ul class="grounds" aria-label="Grounds">
      {reasons.slice(0, MOST_SHOWN).map(({ rule, set }) => (
        <li key={`${rule} ${set}`}>
          <strong>Rule {rule}</strong>
          <RuleText rule={rule} />
          {k > 1 || row?.context ? (
            <p>
              <Lookahead text={symbol} /> is in FIRST<sub>{k}</sub> of the right side
              {set === "follow" &&
                (row?.context ? (
                  " followed by the context"
                ) : (
                  <>
                    {" "}
                    followed by FOLLOW<sub>{k}</sub>(<Sym name={row?.label ?? ""} />)
                  </>
                ))}
              .
            </p>
          ) : set === "first" ? (
            <p>
              <Sym name={symbol} /> is in FIRST of the right side.
            </p>
          ) : (
            <p>
              The right side can be empty, and <Sym name={symbol} /> is in FOLLOW(
              <Sym name={ruleOf(grammar, rule)?.lhs ?? ""} />
              ).
            </p>
          )}
        </li>
      ))}
      {items.slice(0, MOST_SHOWN).map(({ rule, dot, action }) => {
        const { kind } = decode(action);
        return (
          <li key={`${rule} ${dot}`}>
            <strong class="action">{actions.includes(action) ? kind : <s>{kind}</s>}</strong>
            <RuleText rule={rule} dot={dot} />
            <p>
              {kind === "reduce" ? (
                <WhyReduce method={method} symbol={symbol} rule={rule} />
              ) : kind === "accept" ? (
                "The start symbol is complete at the end of the input."
              ) : (
                <>
                  The dot stands before <Sym name={symbol} />.
                </>
              )}
              {!actions.includes(action) && " Precedence removed this action."}
            </p>
          </li>
        );
      })}
      {total > MOST_SHOWN && <li>and {number(total - MOST_SHOWN)} more</li>}
      {settled.map(({ rule, winner, because }) => (
        <li key={rule}>
          <strong>Precedence</strong>
          <span>
            Rule {rule} against <Sym name={symbol} />
          </span>
          <p>
            {winner === "error"
              ? "Neither wins"
              : winner === "shift"
                ? "The shift wins"
                : "The reduction wins"}
            :{" "}
            {because === "level"
              ? `the ${winner === "shift" ? "token" : "rule"} has the higher precedence`
              : BECAUSE[because]}
            .
          </p>
        </li>
      ))}
    </ul>
  );
}

/** What each kind of recovery does in an empty cell. */
function Remedies({ method, cell, row }: Props) {
  const grammar = useGrammar();
  const isGoto = (grammar.symbolIndex.get(cell.symbol) ?? 0) > grammar.terminals.length;
  if (isGoto || !takesRoutines(method)) return null;
  const routine = routineAt(grammar, method, cell);
  const top = <Sym name={row?.label ?? ""} />;
  return (
    <>
      {row?.synch && (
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
      )}
      <RoutineForm
        key={`${method} ${cell.row} ${cell.symbol}`}
        method={method}
        cell={cell}
        routine={routine}
      />
    </>
  );
}

function Explained(props: Props) {
  const { actions, items } = props.result;
  useActiveRule(actions.map((action) => decode(action).rule).find(Boolean) ?? items?.[0]?.rule);
  return (
    <div class={actions.length > 1 ? "note bad" : "note"}>
      <Headline {...props} />
      {props.row?.context && (
        <p>
          This row is for <Sym name={props.row.label} /> in the context{" "}
          <StringSet strings={props.row.context} />.
        </p>
      )}
      <Grounds {...props} />
      {actions.length === 0 && <Remedies {...props} />}
    </div>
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
          cell={asked}
          row={rows.result?.rows[0]}
          result={result}
        />
      )}
    </Answer>
  );
}
