// Item sets as a textbook lists them, a box to a state.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: a click on a box is a short cut for the button in it
import { useLayoutEffect, useRef } from "preact/hooks";
import type { GraphState } from "../../../core/graphs/labels.ts";
import { count, number } from "../../../core/text.ts";
import type { State } from "../../../engine/types.ts";
import { tags } from "../../store/highlighting.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import { Items } from "./Items.tsx";
import { Prefix } from "./Prefix.tsx";
import type { StateSelection } from "./stateSelection.ts";

const MOST_MOVES = 10;
const PREFIX_ROOM = 24;
const MARGIN = 4;

type Listed = Omit<GraphState, "hidden"> & Pick<State, "moves"> & Partial<State & GraphState>;

function StateBox({ listed, most, selection }: { listed: Listed; most: number; selection: StateSelection }) {
  const { state, prefix, prefixLength, moves, conflicts, accepts, hidden = 0 } = listed;
  const kernel = listed.kernel.slice(0, most);
  const closure = listed.closure.slice(0, most - kernel.length);
  const left = listed.kernel.length + listed.closureSize - kernel.length - closure.length;
  return (
    <li
      class={conflicts.length > 0 ? "state-box conflicting" : "state-box"}
      aria-current={state === selection.current ? "step" : undefined}
      data-is={tags({ state })}
      onClick={({ target }) => (target as Element).closest("button") || selection.choose(state)}
    >
      <div class="state-head">
        <button
          type="button"
          class="state-name"
          aria-pressed={state === selection.chosen}
          onClick={() => selection.choose(state)}
        >
          State {state}
        </button>
        {conflicts.length > 0 && (
          <strong class="conflict-word">
            <Icon name="warning" /> conflict
          </strong>
        )}
        {accepts && <span>accepts</span>}
        {prefix && (
          <span class="state-prefix">
            after <Prefix names={prefix} length={prefixLength} room={PREFIX_ROOM} />
          </span>
        )}
      </div>
      <Items kind="Kernel" items={kernel} state={state} selection={selection} skipsTab />
      <Items kind="Closure" items={closure} state={state} selection={selection} skipsTab />
      {left > 0 && <p class="caption">and {count(left, "more item")}</p>}
      {moves.length + hidden > 0 && (
        <p class="state-moves">
          {moves.slice(0, MOST_MOVES).map(({ symbol, target }) => (
            <span key={symbol} data-about={tags({ state: target })}>
              <Sym name={symbol} /> → {target}{" "}
            </span>
          ))}
          {moves.length > MOST_MOVES && `+${number(moves.length - MOST_MOVES)} `}
          {hidden > 0 && `${count(hidden, "move")} to or from other states`}
        </p>
      )}
    </li>
  );
}

/** `most` is the most items to show of each state. */
export function StateList({
  states,
  most,
  selection,
}: {
  states: Listed[];
  most: number;
  selection: StateSelection;
}) {
  const list = useRef<HTMLUListElement>(null);
  // Only the list scrolls, to keep the chosen state in view: the page stays where it is.
  useLayoutEffect(() => {
    const scroller = list.current;
    const box = scroller?.querySelector('.state-name[aria-pressed="true"]')?.closest("li");
    if (!scroller || !box) return;
    const observer = new ResizeObserver(() => {
      const top = box.offsetTop - MARGIN;
      const bottom = box.offsetTop + box.offsetHeight + MARGIN;
      scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, bottom - scroller.clientHeight));
    });
    observer.observe(scroller);
    return () => observer.disconnect();
  }, [selection.chosen, states.map(({ state }) => state).join()]);
  return (
    <ul class="state-list scroller" aria-label="States" ref={list}>
      {states.map((listed) => (
        <StateBox key={listed.state} listed={listed} most={most} selection={selection} />
      ))}
    </ul>
  );
}
