// The first few of some terminals or lookaheads, where there is no room for a button that shows the rest.
import { Fragment } from "preact";
import { countFitting, number } from "../../core/text.ts";
import { Lookahead } from "./Lookahead.tsx";

const ROOM = 36;

/** Without `total`, `symbols` may itself be cut short, so the rest is not counted. */
export function TruncatedSymbols({ symbols, total }: { symbols: string[]; total?: number }) {
  const shown = symbols.slice(0, countFitting(symbols, ROOM));
  const rest = (total ?? symbols.length) - shown.length;
  return (
    <span class="formula list">
      {shown.map((symbol, index) => (
        <Fragment key={symbol}>
          {index > 0 && ", "}
          <Lookahead text={symbol} inSet />
        </Fragment>
      ))}
      {rest > 0 && <span class="words"> and {total === undefined ? "" : number(rest)} more</span>}
    </span>
  );
}
