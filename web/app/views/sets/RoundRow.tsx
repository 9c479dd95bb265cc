// One nonterminal in one round: its set with the additions marked, and the constraints that drive it.

import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { countFitting, number, quoteInSet } from "../../../core/text.ts";
import { say, symbol } from "../../../core/wording/phrase.ts";
import { setOf } from "../../../core/wording/reasons.ts";
import { startSymbol } from "../../../engine/rules.ts";
import type { RoundsResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import type { Takes } from "../../queries/queries.ts";
import { tags } from "../../store/highlighting.ts";
import { RuleText, SetSym } from "../../ui/Symbols.tsx";
import { TruncatedSymbols } from "../../ui/TruncatedSymbols.tsx";
import { Words } from "../../ui/why/Words.tsx";

export type RoundSet = Takes<"rounds">["set"];
type Row = RoundsResult["rows"][number];

interface Props {
  set: RoundSet;
  row: Row;
}

const ROOM = 80;
const FEW_CONSTRAINTS = 5;

function More({ hidden, open, setOpen }: { hidden: number; open: boolean; setOpen(open: boolean): void }) {
  return (
    <button type="button" class="link" tabIndex={-1} aria-expanded={open} onClick={() => setOpen(!open)}>
      {open ? "fewer" : `+${number(hidden)} more`}
    </button>
  );
}

export function RoundMembers({ set, row: { members, added } }: Props) {
  const [open, setOpen] = useState(false);
  if (set === "nullable") {
    if (added.length > 0) return <ins title="Added in this round">yes</ins>;
    return members.length > 0 ? "yes" : <span class="muted">no</span>;
  }
  if (members.length === 0) return <span class="formula list">∅</span>;
  const fresh = new Set(added);
  const limit = countFitting(members, ROOM);
  const long = members.length > limit + 2;
  // Where not all are shown, the additions come first.
  const ordered = long ? [...added, ...members.filter((name) => !fresh.has(name))] : members;
  return (
    <span class="formula list">
      {"{ "}
      {(long && !open ? ordered.slice(0, limit) : ordered).map((name, index) => (
        <Fragment key={name}>
          {index > 0 && ", "}
          {fresh.has(name) ? (
            <ins title="Added in this round">
              <SetSym name={name} />
            </ins>
          ) : (
            <SetSym name={name} />
          )}
        </Fragment>
      ))}{" "}
      {long && (
        <>
          <More hidden={members.length - limit} open={open} setOpen={setOpen} />{" "}
        </>
      )}
      {"}"}
    </span>
  );
}

function Constraint({ set, row, constraint }: Props & { constraint: Row["constraints"][number] }) {
  const { source, rule, adds } = constraint;
  const start = startSymbol(useGrammar());
  const quote = quoteInSet(constraint.symbol ?? "");
  const isRule = set === "nullable" || source === "rule";
  return (
    <li data-about={tags({ rule })}>
      {isRule ? (
        <RuleText rule={rule} room={60} />
      ) : (
        <span>
          <Words
            phrase={say`${setOf(set, row.nonterminal)} ⊇ ${source === "terminal" ? say`{ ${quote}${symbol(constraint.symbol)}${quote} }` : setOf(source, constraint.symbol)}`}
          />
        </span>
      )}{" "}
      <span class="by-rule">
        {rule === 0 && row.nonterminal === start && set === "follow" ? "start symbol" : `rule ${rule}`}
      </span>{" "}
      {adds.length > 0 && (
        <span class="adds">
          {isRule ? (
            "vanishes"
          ) : (
            <>
              adds <TruncatedSymbols symbols={adds} total={adds.length} />
            </>
          )}
        </span>
      )}
    </li>
  );
}

export function Constraints({ set, row }: Props) {
  const [open, setOpen] = useState(false);
  const { constraints } = row;
  if (constraints.length === 0) return <span class="muted">none</span>;
  const long = constraints.length > FEW_CONSTRAINTS + 1;
  // Where not all are shown, those at work in this round come first.
  const ordered = long
    ? constraints.toSorted((one, other) => Math.sign(other.adds.length) - Math.sign(one.adds.length))
    : constraints;
  return (
    <ul class="constraints">
      {(long && !open ? ordered.slice(0, FEW_CONSTRAINTS) : ordered).map((constraint, index) => (
        <Constraint key={index} set={set} row={row} constraint={constraint} />
      ))}
      {long && (
        <li key="more">
          <More hidden={constraints.length - FEW_CONSTRAINTS} open={open} setOpen={setOpen} />
        </li>
      )}
    </ul>
  );
}
