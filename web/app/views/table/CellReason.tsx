// Why a table cell holds what it does: the sets or items behind it, and what precedence decided.
import type { CellResult, Method } from "../../../engine/types.ts";
import { isTopDown } from "../../catalog.ts";
import { ActionText, CellPlace, decode } from "../../parts/Actions.tsx";
import { Answer } from "../../parts/Answer.tsx";
import { RuleText, Sym } from "../../parts/Symbols.tsx";
import { ruleOf, useGrammar } from "../../state/grammar.ts";
import { useActiveRule } from "../../state/pointing.ts";
import { useQuery } from "../../state/query.ts";
import type { Cell } from "../../state/selection.ts";
import { number } from "../../text.ts";

interface Props {
  method: Method;
  cell: Cell;
  result: CellResult;
}

const MOST_SHOWN = 12;

const BECAUSE = {
  left: "they have the same precedence, and it is %left",
  right: "they have the same precedence, and it is %right",
  nonassoc: "they have the same precedence, and it is %nonassoc",
};

function Headline({ method, cell, result: { actions } }: Props) {
  const { symbolIndex, terminals } = useGrammar();
  const [first] = actions;
  const place = <CellPlace method={method} cell={cell} />;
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
  const kind = { expand: "LL(1)", reduce: "Reduce/reduce" }[decode(first).kind as string] ?? "Shift/reduce";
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
          {set === "first" ? (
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

function Explained(props: Props) {
  const { actions, items } = props.result;
  useActiveRule(actions.map((action) => decode(action).rule).find(Boolean) ?? items?.[0]?.rule);
  return (
    <div class={actions.length > 1 ? "note bad" : "note"}>
      <Headline {...props} />
      <Grounds {...props} />
    </div>
  );
}

export function CellReason({ method, cell: { row, symbol } }: { method: Method; cell: Cell }) {
  return (
    <Answer query={useQuery("cell", { method, row, symbol })}>
      {(result, asked) => <Explained method={asked.method} cell={asked} result={result} />}
    </Answer>
  );
}
