// LR items with their lookaheads, each of which can be asked why it is there.
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { countFitting, number } from "../../../core/text.ts";
import type { StateItem } from "../../../engine/types.ts";
import { RuleText, Sym } from "../../ui/Symbols.tsx";
import type { StateSelection } from "./stateSelection.ts";

const LOOKAHEAD_ROOM = 28;

interface ItemContext {
  state: number;
  /** Without it, the lookaheads are plain text. */
  selection?: StateSelection;
  /** Set in the list of states, whose buttons are no tab stops: the chosen state's panel has the same ones. */
  skipsTab?: boolean;
}

function Lookaheads({
  item: { rule, dot, lookaheads = [] },
  state,
  selection,
  skipsTab,
}: ItemContext & { item: StateItem }) {
  const [open, setOpen] = useState(false);
  const limit = countFitting(lookaheads, LOOKAHEAD_ROOM);
  const long = lookaheads.length > limit + 1;
  const { asked } = selection ?? {};
  const isAsked = asked?.state === state && asked.rule === rule && asked.dot === dot;
  const tabIndex = skipsTab ? -1 : undefined;
  return (
    <span class="formula item-lookaheads">
      <span class="unseen">with lookaheads </span>
      {(long && !open ? lookaheads.slice(0, limit) : lookaheads).map((terminal) => (
        <Fragment key={terminal}>
          {selection ? (
            <button
              type="button"
              title="Why this lookahead?"
              tabIndex={tabIndex}
              aria-pressed={isAsked && asked.terminal === terminal}
              onClick={() => selection.ask({ state, rule, dot, terminal })}
            >
              <Sym name={terminal} />
            </button>
          ) : (
            <span>
              <Sym name={terminal} />
            </span>
          )}{" "}
        </Fragment>
      ))}
      {long && (
        <button
          type="button"
          class="link"
          tabIndex={tabIndex}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {open ? "fewer" : `+${number(lookaheads.length - limit)}`}
        </button>
      )}
    </span>
  );
}

export function Items({
  items,
  kind,
  ...context
}: ItemContext & { items: StateItem[]; kind: "Kernel" | "Closure" }) {
  if (items.length === 0) return null;
  return (
    <ul class={kind === "Closure" ? "lr-items closure" : "lr-items"} aria-label={kind}>
      {items.map((item) => (
        <li key={`${item.rule} ${item.dot}`}>
          <RuleText rule={item.rule} dot={item.dot} />{" "}
          {item.lookaheads && <Lookaheads item={item} {...context} />}
        </li>
      ))}
    </ul>
  );
}
