// All that is known of the chosen state: its prefix, conflicts, items, moves and merged states.
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { count, number } from "../../../core/text.ts";
import type { LrMethod, State } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { tags } from "../../store/pointing.ts";
import { openTable } from "../../store/selection.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import type { Focus } from "./focus.ts";
import { Items } from "./Items.tsx";
import { Merged } from "./Merged.tsx";
import { Prefix } from "./Prefix.tsx";

/** A list shows this many at first, and each click this many times as many. */
const FEW = 16;
const GROWTH = 5;

function More({ left, onClick }: { left: number; onClick(): void }) {
  if (left <= 0) return null;
  return (
    <button type="button" class="link" onClick={onClick}>
      +{number(left)} more
    </button>
  );
}

function Chips({
  title,
  children,
  total = children.length,
}: {
  title: string;
  children: ComponentChildren[];
  total?: number;
}) {
  const [shown, setShown] = useState(FEW);
  if (total === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <p class="chips">
        {children.slice(0, shown)}
        <More left={children.length - shown} onClick={() => setShown(shown * GROWTH)} />
        {shown >= children.length &&
          total > children.length &&
          `and ${count(total - children.length, "other")}`}
      </p>
    </div>
  );
}

interface Props {
  method: LrMethod;
  focus: Focus;
}

function Facts({ method, focus, found, onMore }: Props & { found: State; onMore(): void }) {
  const { state, prefix, prefixLength, kernel, closure, closureSize, moves, sources, sourceCount } = found;
  const [shown, setShown] = useState(FEW);
  const origin = focus.move?.target === state ? [focus.move.source] : [];
  const cells = (symbols: string[], kind: string) =>
    symbols.map((symbol) => (
      <button
        type="button"
        key={symbol}
        class={kind}
        title="Show the cell"
        onClick={() => openTable(method, { row: state, symbol })}
      >
        on <Sym name={symbol} />
      </button>
    ));
  const way = (to: number, text: ComponentChildren) => (
    <button
      type="button"
      key={to}
      class="chip"
      data-is={tags({ state: to })}
      onClick={() => focus.choose(to)}
    >
      {text}
    </button>
  );
  return (
    <>
      <div>
        <h3>Shortest viable prefix</h3>
        <Prefix names={prefix} length={prefixLength} />
      </div>
      <Chips title="Conflicts">{cells(found.conflicts, "chip conflicting")}</Chips>
      <div>
        <h3>Kernel</h3>
        <Items kind="Kernel" items={kernel.slice(0, shown)} state={state} focus={focus} />
        <More left={kernel.length - shown} onClick={() => setShown(shown * GROWTH)} />
      </div>
      {closureSize > 0 && (
        <div>
          <h3>Closure</h3>
          <Items kind="Closure" items={closure} state={state} focus={focus} />
          <More left={closureSize - closure.length} onClick={onMore} />
        </div>
      )}
      {[...kernel, ...closure].some((item) => item.lookaheads?.length) && (
        <p class="caption">Select a lookahead, at the right of its item, to see why it is there.</p>
      )}
      <Chips title="Moves">
        {moves.map(({ symbol, target }) =>
          way(
            target,
            <>
              <Sym name={symbol} /> → {target}
            </>,
          ),
        )}
      </Chips>
      <Chips title="Reached from" total={sourceCount}>
        {[...origin, ...sources.filter((source) => source !== origin[0])].map((source) =>
          way(
            source,
            <>
              <span class="unseen">State </span>
              {source}
              {source === origin[0] && <span class="muted"> in this parse</span>}
            </>,
          ),
        )}
      </Chips>
      <Chips title="Settled by precedence">{cells(found.settled, "chip")}</Chips>
      {method === "lalr1" && <Merged state={state} />}
    </>
  );
}

export function StateDetail({ method, focus }: Props) {
  const { chosen } = focus;
  const [wish, setWish] = useState({ state: chosen, items: FEW });
  const items = wish.state === chosen ? wish.items : FEW;
  const query = useQuery("states", { method, from: chosen, count: 1, items });
  // The button that leads to another state goes with this one, so the focus moves to the panel.
  const panel = useRef<HTMLElement>(null);
  const choose = (state: number) => {
    focus.choose(state);
    panel.current?.focus({ preventScroll: true });
    panel.current?.scrollTo(0, 0);
  };
  return (
    <Card
      title={`State ${chosen}`}
      class="state-detail"
      tools={query.result?.states[0]?.accepts && "accepts on $"}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <section class="scroller" ref={panel} aria-label={`State ${chosen}`} tabIndex={0}>
        <Answer query={query}>
          {({ states: [found] }, asked) =>
            found && (
              <Facts
                key={found.state}
                method={asked.method}
                focus={{ ...focus, choose }}
                found={found}
                onMore={() => setWish({ state: chosen, items: items * GROWTH })}
              />
            )
          }
        </Answer>
      </section>
    </Card>
  );
}
