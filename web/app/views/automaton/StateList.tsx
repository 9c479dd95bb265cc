// Item sets as a textbook lists them, a box to a state.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: a click on a box is a short cut for the button in it
import { useLayoutEffect, useRef } from "preact/hooks";
import type { State } from "../../../engine/types.ts";
import { Icon } from "../../parts/Icon.tsx";
import { Sym } from "../../parts/Symbols.tsx";
import { tags } from "../../state/pointing.ts";
import { count, number } from "../../text.ts";
import type { Focus } from "./focus.ts";
import { Items } from "./Items.tsx";
import type { GraphState } from "./labels.ts";
import { Prefix } from "./Prefix.tsx";

const MOST_MOVES = 10;
const PREFIX_ROOM = 24;

type Listed = Omit<GraphState, "hidden"> & Pick<State, "moves"> & Partial<State>;

function StateBox({ listed, most, focus }: { listed: Listed; most: number; focus: Focus }) {
  const { state, prefix, prefixLength, moves, conflicts, accepts } = listed;
  const kernel = listed.kernel.slice(0, most);
  const closure = listed.closure.slice(0, most - kernel.length);
  const left = listed.kernel.length + listed.closureSize - kernel.length - closure.length;
  return (
    <li
      class={conflicts.length > 0 ? "state-box conflicting" : "state-box"}
      aria-current={state === focus.current ? "step" : undefined}
      data-is={tags({ state })}
      onClick={({ target }) => (target as Element).closest("button") || focus.choose(state)}
    >
      <div class="state-head">
        <button
          type="button"
          class="state-name"
          aria-pressed={state === focus.chosen}
          onClick={() => focus.choose(state)}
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
      <Items kind="Kernel" items={kernel} state={state} focus={focus} untabbed />
      <Items kind="Closure" items={closure} state={state} focus={focus} untabbed />
      {left > 0 && <p class="caption">and {count(left, "more item")}</p>}
      {moves.length > 0 && (
        <p class="state-moves">
          {moves.slice(0, MOST_MOVES).map(({ symbol, target }) => (
            <span key={symbol} data-about={tags({ state: target })}>
              <Sym name={symbol} /> → {target}{" "}
            </span>
          ))}
          {moves.length > MOST_MOVES && `+${number(moves.length - MOST_MOVES)}`}
        </p>
      )}
    </li>
  );
}

/** `most` is the most items to show of each state. */
export function StateList({ states, most, focus }: { states: Listed[]; most: number; focus: Focus }) {
  const list = useRef<HTMLUListElement>(null);
  // Only the list scrolls: the page stays where it is.
  useLayoutEffect(() => {
    const box = list.current?.querySelector('.state-name[aria-pressed="true"]')?.closest("li");
    if (!list.current || !box) return;
    const { scrollTop, clientHeight } = list.current;
    const top = box.offsetTop - 4;
    list.current.scrollTop = Math.min(top, Math.max(scrollTop, top + box.offsetHeight + 8 - clientHeight));
  }, [focus.chosen, focus.asked, states[0]?.state, states.at(-1)?.state]);
  return (
    <ul class="state-list" aria-label="States" ref={list}>
      {states.map((listed) => (
        <StateBox key={listed.state} listed={listed} most={most} focus={focus} />
      ))}
    </ul>
  );
}
