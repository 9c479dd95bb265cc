// The graph-structured stack after one step. Each node is a state, after the symbol that led to it.
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { StackView } from "../../../../engine/types.ts";
import { useGrammar } from "../../../queries/grammar.ts";
import { tags } from "../../../store/highlighting.ts";
import { edgePath, layOutStacks, NODE_HEIGHT, type PlacedNode } from "./stackLayout.ts";

function Node({ node, role }: { node: PlacedNode; role: string }) {
  const { symbolIndex, terminals } = useGrammar();
  const { x, y, width, name, state, symbol = "", dead, more } = node;
  const kind = (symbolIndex.get(symbol) ?? 0) > terminals.length ? "nonterminal" : "terminal";
  return (
    <g
      class={`stack-node ${role}${dead ? " dead" : ""}`}
      transform={`translate(${x} ${y})`}
      data-is={tags({ state })}
    >
      <title>{`State ${state}${symbol && `, after ${symbol}`}${dead ? ": it has no action" : ""}`}</title>
      {more && <path class="stack-edge more" d={`M0 ${NODE_HEIGHT / 2}h-13`} />}
      <rect width={width} height={NODE_HEIGHT} rx={NODE_HEIGHT / 2} />
      <text x={width / 2} y={NODE_HEIGHT / 2}>
        {name && <tspan class={`of-${kind}`}>{`${name} `}</tspan>}
        {state}
      </text>
    </g>
  );
}

export function StackGraph({ shown }: { shown: StackView }) {
  const { nodes, width, height } = useMemo(() => layOutStacks(shown), [shown]);
  const { step, edges } = shown;
  const frame = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const [box, top] = [frame.current, nodes.get(step.target ?? step.node)];
    if (box && top)
      box.scrollTo(top.x + top.width + 80 - box.clientWidth, top.y + 3 * NODE_HEIGHT - box.clientHeight);
  }, [nodes, step]);
  const roleOf = ({ id }: PlacedNode) =>
    id === (step.target ?? step.node) ? "current" : id === step.node ? "source" : "";
  const isCut = shown.nodes.some(({ more }) => more);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <section class="scroller" ref={frame} aria-label="Graph of stacks" tabIndex={0}>
        <svg
          width={width}
          height={height}
          role="img"
          aria-label={`${nodes.size} nodes of the stacks. The sentence above tells the step.`}
        >
          {edges.map(({ id, above, below }) => {
            const [upper, lower] = [nodes.get(above), nodes.get(below)];
            return (
              upper &&
              lower && (
                <path
                  key={id}
                  class={id === step.edge ? "stack-edge current" : "stack-edge"}
                  d={edgePath(upper, lower)}
                />
              )
            );
          })}
          {[...nodes.values()].map((node) => (
            <Node key={node.id} node={node} role={roleOf(node)} />
          ))}
        </svg>
      </section>
      <p class="caption">
        Each stack is a path from a top at the right to state 0. A top that has reduced stays until the next
        token.
        {isCut && " Dotted lines go on to nodes that are not shown."}
      </p>
    </>
  );
}
