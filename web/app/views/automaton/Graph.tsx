// The automaton as a graph that pans and zooms. To a screen reader it is a list of states.
import { useEffect, useMemo, useState } from "preact/hooks";
import { automatonDot } from "../../../core/graphs/dot.ts";
import {
  BRIEF,
  FULL,
  type GraphState,
  type Label,
  shortName,
  stateLabel,
} from "../../../core/graphs/labels.ts";
import type { Layout } from "../../../core/graphs/layout.ts";
import type { NeighbourhoodResult } from "../../../engine/types.ts";
import { retries, retry } from "../../queries/engines.ts";
import { type Grammar, GrammarContext, ruleOf, useGrammar } from "../../queries/grammar.ts";
import { layOut } from "../../ui/graph/graphviz.ts";
import type { LayoutReply } from "../../ui/graph/layout.worker.ts";
import { useCamera } from "../../ui/useCamera.ts";
import { onDrawingKey, ZoomButtons } from "../../ui/Zoom.tsx";
import { GraphNode, Words } from "./GraphNode.tsx";
import type { StateSelection } from "./stateSelection.ts";
import "./graph.css";

interface Scene {
  grammar: Grammar;
  part: NeighbourhoodResult;
  labelOf(state: GraphState): Label;
}

function Drawing({
  scene: { part, labelOf },
  layout,
  selection,
}: {
  scene: Scene;
  layout: Layout;
  selection: StateSelection;
}) {
  const { chosen, current, move, choose } = selection;
  const { boxes, arrows } = layout;
  const cursor = boxes.find(({ node }) => node.id === chosen);
  const { svg, scene, camera } = useCamera(layout, layout, cursor);

  function onKeyDown(event: KeyboardEvent) {
    const at = cursor ? boxes.indexOf(cursor) : -1;
    onDrawingKey(event, camera, {
      ArrowUp: () => choose(boxes[at - 1]?.node.id ?? chosen),
      ArrowDown: () => choose(boxes[at + 1]?.node.id ?? chosen),
    });
  }

  return (
    <>
      <div
        class="graph"
        role="listbox"
        tabIndex={0}
        aria-label="Graph of states"
        aria-activedescendant={cursor && `graph-state-${chosen}`}
        onKeyDown={onKeyDown}
      >
        <svg ref={svg} class="scroller" role="presentation">
          <marker
            id="tip"
            viewBox="0 0 10 8"
            refX="10"
            refY="4"
            markerWidth="10"
            markerHeight="8"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 0L10 4L0 8z" />
          </marker>
          <g ref={scene}>
            {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: nothing in it takes the focus, and the chosen state lists its moves */}
            <g aria-hidden="true">
              {arrows.map(({ move: index, path, label }) => {
                const { source, target, symbol = "" } = part.moves[index] ?? {};
                const taken = source === move?.source && target === move?.target;
                const near = source === chosen || target === chosen;
                return (
                  <g key={index} class={taken ? "move taken" : near ? "move near" : "move"}>
                    <path d={path} marker-end="url(#tip)" />
                    <text x={label.x} y={label.y}>
                      <Words words={[{ text: shortName(symbol), symbol }]} />
                    </text>
                  </g>
                );
              })}
            </g>
            {part.states.map((state) => {
              const box = boxes.find(({ node }) => node.id === state.state);
              return (
                box && (
                  <GraphNode
                    key={state.state}
                    state={state}
                    label={labelOf(state)}
                    box={box}
                    chosen={state.state === chosen}
                    current={state.state === current}
                    onClick={() => choose(state.state)}
                  />
                )
              );
            })}
          </g>
        </svg>
      </div>
      <div class="tools zoom">
        <ZoomButtons camera={camera} />
      </div>
    </>
  );
}

export function Graph({ part, selection }: { part: NeighbourhoodResult; selection: StateSelection }) {
  const grammar = useGrammar();
  const scene = useMemo<Scene>(() => {
    const isWhole = part.states.length === part.total;
    return {
      grammar,
      part,
      labelOf: (state) => stateLabel(state, (rule) => ruleOf(grammar, rule), isWhole ? FULL : BRIEF),
    };
  }, [grammar, part]);
  // The last drawing stays until the next is laid out.
  const [drawn, setDrawn] = useState<LayoutReply & { scene: Scene }>();
  useEffect(
    () => layOut(automatonDot(part, scene.labelOf), (reply) => setDrawn({ ...reply, scene })),
    [scene, retries.value],
  );

  if (!drawn) return <p class="waiting graph-frame">Laying out the graph…</p>;
  if ("error" in drawn) {
    return (
      <div class="note row bad" role="alert">
        <p>The graph cannot be drawn. {drawn.error}</p>
        <button type="button" class="button" onClick={retry}>
          Try again
        </button>
      </div>
    );
  }
  return (
    <div class="answer graph-frame" aria-busy={drawn.scene !== scene}>
      <GrammarContext.Provider value={drawn.scene.grammar}>
        <Drawing scene={drawn.scene} layout={drawn.layout} selection={selection} />
      </GrammarContext.Provider>
    </div>
  );
}
