// All that is known of the chosen state: its prefix, conflicts, items, moves and merged states.
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { count, number } from "../../../core/text.ts";
import type { LrMethod, State } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { tags } from "../../store/highlighting.ts";
import { openTable } from "../../store/selection.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import { Items } from "./Items.tsx";
import { Merged } from "./Merged.tsx";
import { Prefix } from "./Prefix.tsx";
import type { StateSelection } from "./stateSelection.ts";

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
  selection: StateSelection;
}

function Facts({ method, selection, found, onMore }: Props & { found: State; onMore(): void }) {
  const { state, prefix, prefixLength, kernel, closure, closureSize, moves, sources, sourceCount } = found;
  const [shown, setShown] = useState(FEW);
  const origin = selection.move?.target === state ? [selection.move.source] : [];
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
  const linkToState = (to: number, text: ComponentChildren) => (
    <button
      type="button"
      key={to}
      class="chip"
      data-is={tags({ state: to })}
      onClick={() => selection.choose(to)}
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
        <Items kind="Kernel" items={kernel.slice(0, shown)} state={state} selection={selection} />
        <More left={kernel.length - shown} onClick={() => setShown(shown * GROWTH)} />
      </div>
      {closureSize > 0 && (
        <div>
          <h3>Closure</h3>
          <Items kind="Closure" items={closure} state={state} selection={selection} />
          <More left={closureSize - closure.length} onClick={onMore} />
        </div>
      )}
      {[...kernel, ...closure].some((item) => item.lookaheads?.length) && (
        <p class="caption">Select a lookahead, at the right of its item, to see why it is there.</p>
      )}
      <Chips title="Moves">
        {moves.map(({ symbol, target }) =>
          linkToState(
            target,
            <>
              <Sym name={symbol} /> → {target}
            </>,
          ),
        )}
      </Chips>
      <Chips title="Reached from" total={sourceCount}>
        {[...origin, ...sources.filter((source) => source !== origin[0])].map((source) =>
          linkToState(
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

export function StateDetail({ method, selection }: Props) {
  const { chosen } = selection;
  const [requested, setRequested] = useState({ state: chosen, items: FEW });
  const items = requested.state === chosen ? requested.items : FEW;
  const query = useQuery("states", { method, from: chosen, count: 1, items });
  // A button that leads to another state disappears when it is pressed, so the focus moves to the panel.
  const panel = useRef<HTMLElement>(null);
  const choose = (state: number) => {
    selection.choose(state);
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
                selection={{ ...selection, choose }}
                found={found}
                onMore={() => setRequested({ state: chosen, items: items * GROWTH })}
              />
            )
          }
        </Answer>
      </section>
    </Card>
  );
}
