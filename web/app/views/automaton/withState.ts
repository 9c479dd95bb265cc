// Adds one more state to a part of an automaton.
import type { NeighbourhoodResult, State } from "../../../engine/types.ts";

/** `part` with `added` in it, and the moves between the two drawn in place of being counted as hidden. */
export function withState(part: NeighbourhoodResult, added: State): NeighbourhoodResult {
  const shown = new Set(part.states.map(({ state }) => state));
  if (shown.has(added.state)) return part;
  shown.add(added.state);
  const outgoing = added.moves
    .filter(({ target }) => shown.has(target))
    .map((move) => ({ source: added.state, ...move }));
  const incoming = added.sources
    .filter((source) => shown.has(source) && source !== added.state)
    .map((source) => ({ source, symbol: added.prefix.at(-1) ?? "", target: added.state }));
  const moves = [...outgoing, ...incoming];
  const ends = moves.flatMap(({ source, target }) => [source, target]);
  const states = [...part.states, { ...added, hidden: added.moves.length + added.sourceCount }]
    .map((each) => ({ ...each, hidden: each.hidden - ends.filter((end) => end === each.state).length }))
    .sort((one, other) => one.state - other.state);
  return { ...part, states, moves: [...part.moves, ...moves] };
}
