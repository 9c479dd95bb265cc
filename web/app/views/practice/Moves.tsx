// The moves so far, each with the form or the stack that it led to, as they would be written on paper.
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Position } from "../../../engine/types.ts";
import { Card } from "../../ui/Card.tsx";
import { Mark } from "../../ui/Icon.tsx";
import { Sentence } from "../../ui/Sentence.tsx";
import { RuleText } from "../../ui/Symbols.tsx";

const MOST_LISTED = 100;

/** The edge of the tree as it stood after a move: its roots bottom-up, and its leaves top-down. */
function symbolsAfter({ tree: { nodes } }: Position, move: number, isBottomUp: boolean): string[] {
  const made = nodes.filter(({ created }) => created <= move);
  const ids = new Set(made.map(({ id }) => id));
  return made
    .filter(({ parent, rule, completed = Infinity }) =>
      isBottomUp ? !ids.has(parent ?? -1) : rule === undefined || completed > move,
    )
    .map(({ symbol }) => symbol);
}

interface Props {
  position: Position;
  isBottomUp: boolean;
  deadEnd?: number;
}

export function Moves({ position, isBottomUp, deadEnd }: Props) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.scrollTo({ top: box.current.scrollHeight }), [position]);
  return (
    <Card title="Your moves" class="moves-card">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it. */}
      <section class="scroller" ref={box} aria-label="Your moves" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">No.</th>
              <th scope="col">Move</th>
              <th scope="col">{isBottomUp ? "Stack" : "Form"}</th>
            </tr>
          </thead>
          <tbody>
            {[...position.moves.entries()].slice(-MOST_LISTED).map(([at, move]) => (
              <tr key={at} class={at === deadEnd ? "dead-end" : undefined}>
                <td>{at + 1}</td>
                <td>
                  {at === deadEnd && <Mark icon="no" label="Dead end" />}
                  {move === "s" ? "shift" : <RuleText rule={Number(move.replace("r", ""))} room={60} />}
                </td>
                <td>
                  <Sentence names={symbolsAfter(position, at, isBottomUp)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </Card>
  );
}
