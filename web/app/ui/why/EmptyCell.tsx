// Why a cell is empty: what its row has instead.

import { METHODS } from "../../../core/catalog.ts";
import { say } from "../../../core/wording/phrase.ts";
import { setOf } from "../../../core/wording/reasons.ts";
import type { Method, Question, WhyResult } from "../../../engine/types.ts";
import { ruleOf, useGrammar } from "../../queries/grammar.ts";
import { tags } from "../../store/highlighting.ts";
import { Lookahead, StringSet } from "../Lookahead.tsx";
import { RuleText, StateNumber, Sym, SymbolSet, Symbols } from "../Symbols.tsx";
import { FoldedList } from "./FoldedList.tsx";
import { Words } from "./Words.tsx";

type Cell = Extract<Question, { fact: "cell" }>;
type Has<Field extends keyof WhyResult> = Required<Pick<WhyResult, Field>> & { cell: Cell };

function Predictions({ rules, cell }: Has<"rules">) {
  return (
    <>
      <FoldedList items={rules} noun="rule">
        {({ rule, nullable, first, predict }) => (
          <li key={rule} data-about={tags({ rule })}>
            <p>
              <RuleText rule={rule} room={80} /> is predicted by{" "}
              {first ? <SymbolSet names={predict} /> : <StringSet strings={predict} />}
              {first && (nullable ? ": its right side can vanish, so FOLLOW counts too" : ", its FIRST set")}.
            </p>
          </li>
        )}
      </FoldedList>
      <li>
        <p>
          No rule of this row has <Lookahead text={cell.symbol} /> in its set.
        </p>
      </li>
    </>
  );
}

/** Names the set that a rule is reduced on. */
function ReducingSet({ method, rule }: { method: Method; rule: number }) {
  const lhs = ruleOf(useGrammar(), rule)?.lhs;
  return METHODS[method].reducesOn === "follow" ? (
    <Words phrase={say`${setOf("follow", lhs)} = `} />
  ) : (
    <>its lookaheads here, </>
  );
}

function Moves({ state: { prefix, next, reductions }, cell }: Has<"state">) {
  const { symbolIndex, terminals } = useGrammar();
  const isGoto = (symbolIndex.get(cell.symbol) ?? 0) > terminals.length;
  const kind = isGoto ? "nonterminal" : "terminal";
  return (
    <>
      <li>
        <p>
          The parser is in state <StateNumber state={cell.row} />{" "}
          {prefix.length === 0 ? (
            "at the start"
          ) : (
            <>
              after <Symbols names={prefix} />
            </>
          )}
          .
        </p>
      </li>
      <li>
        {next.length === 0 ? (
          <p>No item there has its dot before a {kind}.</p>
        ) : (
          <p>
            The {kind}s that follow a dot there are <SymbolSet names={next} />, without{" "}
            <Sym name={cell.symbol} />.
          </p>
        )}
      </li>
      {!isGoto && reductions.length === 0 && (
        <li>
          <p>No item there is complete, so there is nothing to reduce.</p>
        </li>
      )}
      {!isGoto && (
        <FoldedList items={reductions} noun="reduction">
          {({ rule, lookaheads }) => (
            <li key={rule} data-about={tags({ rule })}>
              <p>
                <RuleText rule={rule} /> is complete, but {rule === 0 ? "accepts" : "is reduced"} only on{" "}
                {rule > 0 && <ReducingSet method={cell.method} rule={rule} />}
                <SymbolSet names={lookaheads} />.
              </p>
            </li>
          )}
        </FoldedList>
      )}
    </>
  );
}

function Neighbours({ neighbours, cell }: Has<"neighbours">) {
  const left = <Sym name={useGrammar().symbols[cell.row] ?? ""} />;
  return (
    <li>
      <p>
        The rules let the next terminal after {left} be one of <SymbolSet names={neighbours} />, but never{" "}
        <Sym name={cell.symbol} />.
      </p>
    </li>
  );
}

export function EmptyCell({ result: { rules, state, neighbours }, cell }: { result: WhyResult; cell: Cell }) {
  return (
    <ul class="chain-links plain" aria-label="Why it is empty">
      {rules && <Predictions rules={rules} cell={cell} />}
      {state && <Moves state={state} cell={cell} />}
      {neighbours && <Neighbours neighbours={neighbours} cell={cell} />}
    </ul>
  );
}
