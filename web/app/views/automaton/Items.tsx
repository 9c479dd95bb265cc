// LR items with their lookaheads, each of which can be asked why it is there.
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { fitting, number } from "../../../core/text.ts";
import type { StateItem } from "../../../engine/types.ts";
import { RuleText, Sym } from "../../ui/Symbols.tsx";
import type { Focus } from "./focus.ts";

const LOOKAHEAD_ROOM = 28;

interface Asking {
  state: number;
  /** Without it, the lookaheads are plain text. */
  focus?: Focus;
  /** The list of all states leaves the Tab key to the chosen one, which has the same buttons. */
  untabbed?: boolean;
}

function Lookaheads({
  item: { rule, dot, lookaheads = [] },
  state,
  focus,
  untabbed,
}: Asking & { item: StateItem }) {
  const [open, setOpen] = useState(false);
  const limit = fitting(lookaheads, LOOKAHEAD_ROOM);
  const long = lookaheads.length > limit + 1;
  const { asked } = focus ?? {};
  const isAsked = asked?.state === state && asked.rule === rule && asked.dot === dot;
  const tabIndex = untabbed ? -1 : undefined;
  return (
    <span class="formula item-lookaheads">
      <span class="unseen">with lookaheads </span>
      {(long && !open ? lookaheads.slice(0, limit) : lookaheads).map((terminal) => (
        <Fragment key={terminal}>
          {focus ? (
            <button
              type="button"
              title="Why this lookahead?"
              tabIndex={tabIndex}
              aria-pressed={isAsked && asked.terminal === terminal}
              onClick={() => focus.ask({ state, rule, dot, terminal })}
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
  ...asking
}: Asking & { items: StateItem[]; kind: "Kernel" | "Closure" }) {
  if (items.length === 0) return null;
  return (
    <ul class={kind === "Closure" ? "lr-items closure" : "lr-items"} aria-label={kind}>
      {items.map((item) => (
        <li key={`${item.rule} ${item.dot}`}>
          <RuleText rule={item.rule} dot={item.dot} />{" "}
          {item.lookaheads && <Lookaheads item={item} {...asking} />}
        </li>
      ))}
    </ul>
  );
}
