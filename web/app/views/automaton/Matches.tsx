// The states that a search finds, a page at a time.
import { useLayoutEffect, useState } from "preact/hooks";
import { count, number } from "../../../core/text.ts";
import type { LrMethod } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { Answer } from "../../ui/Answer.tsx";
import { IconButton } from "../../ui/Icon.tsx";
import { RuleText, Sym } from "../../ui/Symbols.tsx";
import { StateList } from "./StateList.tsx";
import type { Filter } from "./search.ts";
import type { StateSelection } from "./stateSelection.ts";

const PAGE = 24;
const ITEMS = 5;

function Criterion({ symbol, rule }: Filter) {
  if (symbol !== undefined)
    return (
      <>
        entered on <Sym name={symbol} />
      </>
    );
  if (rule !== undefined)
    return (
      <>
        within <RuleText rule={rule} room={60} />
      </>
    );
  return <>with a conflict</>;
}

export function Matches({
  method,
  filter,
  selection,
}: {
  method: LrMethod;
  filter: Filter;
  selection: StateSelection;
}) {
  const [from, setFrom] = useState(0);
  const query = useQuery("states", { method, ...filter, from, count: PAGE, items: ITEMS });
  // An edit may leave fewer matches than have been paged past.
  const isPastEnd = query.result !== undefined && from >= query.result.total;
  useLayoutEffect(() => {
    if (isPastEnd) setFrom(0);
  }, [isPastEnd]);
  return (
    <Answer query={query}>
      {({ total, states }, asked) => (
        <>
          <div class="card-head">
            <p class="caption" aria-live="polite">
              {count(total, "state")} <Criterion {...asked} />
            </p>
            {total > PAGE && (
              <div class="tools">
                {number(from + 1)}–{number(Math.min(from + PAGE, total))}
                <IconButton
                  icon="back"
                  label="Earlier states"
                  inactive={from === 0}
                  onClick={() => setFrom(Math.max(0, from - PAGE))}
                />
                <IconButton
                  icon="forward"
                  label="Later states"
                  inactive={from + PAGE >= total}
                  onClick={() => from + PAGE < total && setFrom(from + PAGE)}
                />
              </div>
            )}
          </div>
          <StateList key={asked.from} states={states} most={ITEMS} selection={selection} />
        </>
      )}
    </Answer>
  );
}
