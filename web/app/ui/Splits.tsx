// The LALR(1) states that IELR(1) splits, each with the cell that is the reason.
import { useState } from "preact/hooks";
import { count, number } from "../../core/text.ts";
import type { CellInState, LrMethod, Split } from "../../engine/types.ts";
import { useQuery } from "../queries/useQuery.ts";
import { openState } from "../store/automaton.ts";
import { openTable } from "../store/selection.ts";
import { ActionList } from "./Actions.tsx";
import { Answer } from "./Answer.tsx";
import { Card } from "./Card.tsx";
import { Sentence } from "./Sentence.tsx";
import { Sym } from "./Symbols.tsx";
import "./splits.css";

const FEW = 5;
const GROWTH = 4;
/** Of a viable prefix, only the end tells the copies apart. */
const PREFIX = 8;

function Cell({ method, cell, symbol }: { method: LrMethod; cell: CellInState; symbol: string }) {
  return (
    <button
      type="button"
      class="link"
      title="Show the cell"
      onClick={() => openTable(method, { row: cell.state, symbol })}
    >
      state {cell.state}
    </button>
  );
}

const Does = ({ cell }: { cell: CellInState }) =>
  cell.actions.length === 0 ? "report an error" : <ActionList actions={cell.actions} />;

function Cause({ cause: { after, symbol, merged, apart } }: { cause: NonNullable<Split["cause"]> }) {
  return (
    <>
      <p>
        {after.length > 0 ? (
          <>
            After <Sentence names={after} />, the copies lead to states that
          </>
        ) : (
          "The copies"
        )}{" "}
        differ on <Sym name={symbol} />:
      </p>
      <ul>
        {apart.map((cell) => (
          <li key={cell.state}>
            In <Cell method="ielr1" cell={cell} symbol={symbol} />, <Does cell={cell} />.
          </li>
        ))}
        <li class="muted">
          LALR(1) merges them into <Cell method="lalr1" cell={merged} symbol={symbol} />:{" "}
          <Does cell={merged} />.
        </li>
      </ul>
    </>
  );
}

function SplitState({ split: { state, copies, cause } }: { split: Split }) {
  return (
    <li>
      <div>
        <h3>State {state} of LALR(1)</h3>
        <ul>
          {copies.map(({ state: copy, prefix }) => (
            <li key={copy}>
              <button type="button" class="link" onClick={() => openState("ielr1", copy)}>
                State {copy}
              </button>{" "}
              <span class="muted">after {prefix.length > PREFIX && "… "}</span>
              <Sentence names={prefix.slice(-PREFIX)} />
            </li>
          ))}
        </ul>
      </div>
      <div>
        {cause ? (
          <Cause cause={cause} />
        ) : (
          <p class="muted">The copies came apart while the states around them were split.</p>
        )}
      </div>
    </li>
  );
}

export function Splits() {
  const [shown, setShown] = useState(FEW);
  return (
    <Card title="Split states" class="splits">
      <Answer query={useQuery("splits", { count: shown })}>
        {({ total, splits, lalrStates }) => (
          <>
            <p class="muted">
              {total === 0
                ? "None. Merging changes no action, so this is the LALR(1) automaton, and it parses as LR(1) does."
                : `IELR(1) splits ${number(total)} of LALR(1)'s ${count(lalrStates, "state")}, so that it parses as LR(1) does.`}
            </p>
            <ul aria-label="Split states">
              {splits.map((split) => (
                <SplitState key={split.state} split={split} />
              ))}
            </ul>
            {total > shown && (
              <button type="button" class="link" onClick={() => setShown(shown * GROWTH)}>
                Show more ({number(total - shown)} left)
              </button>
            )}
          </>
        )}
      </Answer>
    </Card>
  );
}
