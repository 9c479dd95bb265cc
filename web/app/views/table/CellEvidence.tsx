// The items behind an LR cell and what precedence decided there, or the sets behind an LL(k) cell.

import { METHODS } from "../../../core/catalog.ts";
import { number } from "../../../core/text.ts";
import { settlement } from "../../../core/wording/results.ts";
import type { Method } from "../../../engine/types.ts";
import { ruleOf, useGrammar } from "../../queries/grammar.ts";
import { decode } from "../../ui/Actions.tsx";
import { Lookahead } from "../../ui/Lookahead.tsx";
import { RuleText, Sym } from "../../ui/Symbols.tsx";
import type { CellProps } from "./cell.ts";

const MOST_SHOWN = 12;

function WhyReduce({ method, symbol, rule }: { method: Method; symbol: string; rule: number }) {
  const lhs = ruleOf(useGrammar(), rule)?.lhs ?? "";
  const { reducesOn } = METHODS[method];
  if (reducesOn === "any") return <>The item is complete, and LR(0) reduces whatever comes next.</>;
  return (
    <>
      The item is complete, and <Sym name={symbol} /> is{" "}
      {reducesOn === "follow" ? (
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

export function CellEvidence({
  method,
  k = 1,
  row,
  cell: { symbol },
  result: { actions, reasons = [], items = [], settled = [] },
}: CellProps) {
  const total = reasons.length + items.length;
  // With one token of lookahead, the chain of reasons says all that there is to say of an LL cell.
  if (total === 0 || (reasons.length > 0 && k === 1 && !row?.context)) return null;
  return (
    <ul class="grounds" aria-label="Grounds">
      {reasons.slice(0, MOST_SHOWN).map(({ rule, set }) => (
        <li key={`${rule} ${set}`}>
          <strong>Rule {rule}</strong>
          <RuleText rule={rule} />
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
      {settled.map(({ rule, against, winner, because }) => (
        <li key={`${rule} ${against}`}>
          <strong>Precedence</strong>
          <span>
            Rule {rule} against {against === undefined ? <Sym name={symbol} /> : `rule ${against}`}
          </span>
          <p>{settlement({ winner, because, against })}</p>
        </li>
      ))}
    </ul>
  );
}
