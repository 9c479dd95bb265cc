// The automaton as a list or a graph: all of a small one, the neighbourhood in a large one, or search results.
import { useMemo, useState } from "preact/hooks";
import { METHODS } from "../../../core/catalog.ts";
import { FULL } from "../../../core/graphs/labels.ts";
import { count, number } from "../../../core/text.ts";
import type { LrMethod } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { graph, update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { ExportMenu } from "../../ui/export/ExportMenu.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { Graph } from "./Graph.tsx";
import { Matches } from "./Matches.tsx";
import { StateList } from "./StateList.tsx";
import { type Filter, filterFor, numberBelow, SEARCHES, type SearchKind } from "./search.ts";
import type { StateSelection } from "./stateSelection.ts";
import { withState } from "./withState.ts";

/** The most states that are shown all at once. Of more, only the `NEAREST` to the chosen one. */
const WHOLE = { list: 100, graph: 40 };
const NEAREST = 9;
/** The most items of each state in a whole list, and in a neighbourhood. */
const ITEMS = { whole: 16, near: 5 };

const DISPLAYS = { list: { label: "List" }, graph: { label: "Graph" } };

interface Props {
  method: LrMethod;
  total: number;
  selection: StateSelection;
}

function WholeList({ method, selection }: Props) {
  return (
    <Answer query={useQuery("states", { method, count: WHOLE.list, items: ITEMS.whole })}>
      {({ states }) => <StateList states={states} most={ITEMS.whole} selection={selection} />}
    </Answer>
  );
}

/** The state that the parser came from, if it stands in the chosen one. */
function useOrigin(method: LrMethod, { chosen, move }: StateSelection, wanted: boolean) {
  const from = wanted && move?.target === chosen ? move.source : undefined;
  return useQuery("states", { method, from, count: 1, items: 0 }, from !== undefined);
}

function Neighbourhood({ method, total, selection, drawn }: Props & { drawn: boolean }) {
  const isWhole = total <= WHOLE.graph;
  const extent = isWhole
    ? { size: total, items: FULL.items }
    : { around: selection.chosen, size: NEAREST, items: 0 };
  const nearest = useQuery("neighbourhood", { method, ...extent });
  const origin = useOrigin(method, selection, !isWhole);
  // Of the many ways into a state, the nearest states may lack the one that the parser took.
  const added = nearest.pending || origin.pending ? undefined : origin.result?.states[0];
  const joined = useMemo(
    () => nearest.result && added && withState(nearest.result, added),
    [nearest.result, added],
  );
  return (
    <Answer query={{ ...nearest, result: joined ?? nearest.result }}>
      {(part, { around }) => (
        <>
          {around !== undefined && (
            <p class="caption">
              The {NEAREST} states nearest to state {around}
              {added && part !== nearest.result && `, and state ${added.state}, which the parser came from`}.
              Choose another to move there.
            </p>
          )}
          {drawn ? (
            <Graph part={part} selection={selection} />
          ) : (
            <StateList
              states={part.states.map((state) => ({
                ...state,
                moves: part.moves.filter(({ source }) => source === state.state),
              }))}
              most={ITEMS.near}
              selection={selection}
            />
          )}
        </>
      )}
    </Answer>
  );
}

interface Width {
  /** Whether the graph has the whole width, with the chosen state under it. */
  wide: boolean;
  onWide(wide: boolean): void;
}

export function States({ wide, onWide, conflicting, ...props }: Props & Width & { conflicting: number }) {
  const { method, total, selection } = props;
  const grammar = useGrammar();
  const [kind, setKind] = useState<SearchKind>("state");
  const [typed, setTyped] = useState("");
  const [onlyConflicts, setOnlyConflicts] = useState(false);

  const text = typed.trim();
  const sought = useMemo(
    () => (text === "" || kind === "state" ? undefined : filterFor(grammar, kind, text)),
    [grammar, kind, text],
  );
  const filter: Filter | undefined = onlyConflicts && conflicting > 0 ? { conflicting: true } : sought;
  const missing = text !== "" && (kind === "state" ? numberBelow(total, text) : sought) === undefined;
  const search = (next: string) => {
    setTyped(next);
    setOnlyConflicts(false);
    const state = kind === "state" ? numberBelow(total, next.trim()) : undefined;
    if (state !== undefined) selection.choose(state);
  };
  // Search results replace the graph only until one of its states is chosen.
  const chooseFound = (state: number) => {
    selection.choose(state);
    if (graph.value) search("");
  };

  const tools = (
    <>
      <select
        class="field search-kind"
        aria-label="Find by"
        value={kind}
        onChange={({ currentTarget }) => {
          setKind(currentTarget.value as SearchKind);
          setTyped("");
        }}
      >
        {Object.entries(SEARCHES).map(([id, { label }]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
      <input
        type="search"
        class="field"
        aria-label={`Find a ${kind}`}
        placeholder={SEARCHES[kind].hint}
        spellcheck={false}
        value={typed}
        aria-invalid={missing}
        onInput={({ currentTarget }) => search(currentTarget.value)}
      />
      {graph.value && (
        <label class="labelled widen">
          <input type="checkbox" checked={wide} onChange={() => onWide(!wide)} />
          Large
        </label>
      )}
      <div role="radiogroup" aria-label="Display">
        <SegmentedControl
          name="display"
          ids={["list", "graph"]}
          labels={DISPLAYS}
          chosen={graph.value ? "graph" : "list"}
          onChoose={(id) => {
            search("");
            update({ graph: id === "graph" });
          }}
        />
      </div>
      <ExportMenu name="Automaton" subject={{ kind: "automaton", method }} />
    </>
  );
  const title = (
    <>
      {METHODS[method].label} · {count(total, "state")}{" "}
      {conflicting > 0 && (
        <button
          type="button"
          class="chip conflicting"
          aria-pressed={onlyConflicts}
          onClick={() => setOnlyConflicts(!onlyConflicts)}
        >
          <Icon name="warning" /> {number(conflicting)} in conflict
        </button>
      )}
    </>
  );
  return (
    <Card title={title} tools={tools} class="states">
      <p class="caption search-miss" aria-live="polite">
        {missing &&
          (kind === "state" ? `The states are numbered 0 to ${total - 1}.` : `No ${kind} matches that.`)}
      </p>
      {filter ? (
        <Matches
          key={JSON.stringify(filter)}
          method={method}
          filter={filter}
          selection={{ ...selection, choose: chooseFound }}
        />
      ) : !graph.value && total <= WHOLE.list ? (
        <WholeList {...props} />
      ) : (
        <Neighbourhood key={String(graph.value)} {...props} drawn={graph.value} />
      )}
    </Card>
  );
}
