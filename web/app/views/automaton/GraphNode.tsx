// One state of the graph: its number, its kernel, and its closure on a shaded ground.
// biome-ignore-all lint/a11y/useSemanticElements: SVG has no element for an option
// biome-ignore-all lint/a11y/useFocusableInteractive: the graph holds the focus, and names its active state
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the graph takes the keys
import { Fragment } from "preact";
import { METRICS } from "../../../core/graphs/dot.ts";
import { type GraphState, type Label, lineText, type Word } from "../../../core/graphs/labels.ts";
import type { Box } from "../../../core/graphs/layout.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { tags } from "../../store/highlighting.ts";

export function Words({ words }: { words: Word[] }) {
  const { symbolIndex, terminals } = useGrammar();
  return (
    <>
      {words.map(({ text, symbol }, at) => {
        const index =
          symbol === undefined || symbol === "$" ? undefined : (symbolIndex.get(symbol) ?? Infinity);
        const kind =
          index === undefined ? "punctuation" : index < terminals.length ? "terminal" : "nonterminal";
        return (
          <Fragment key={at}>
            {at > 0 && " "}
            <tspan class={text === "•" && !symbol ? undefined : `as-${kind}`}>{text}</tspan>
          </Fragment>
        );
      })}
    </>
  );
}

interface Props {
  state: GraphState;
  label: Label;
  box: Box;
  chosen: boolean;
  current: boolean;
  onClick(): void;
}

export function GraphNode({ state, label, box: { x, y, width, height }, chosen, current, onClick }: Props) {
  const { title, kernel, closure, rest } = label;
  const { line, padding } = METRICS;
  const top = (row: number) => padding / 2 + row * line;
  const middle = (row: number) => top(row + 0.5);
  return (
    <g
      id={`graph-state-${state.state}`}
      role="option"
      class={state.conflicts.length > 0 ? "state conflicting" : "state"}
      aria-label={`State ${title}: ${kernel.map(lineText).join("; ").replace(/→;\s+/g, "→ ")}`}
      aria-selected={chosen}
      aria-current={current ? "step" : undefined}
      data-is={tags({ state: state.state })}
      transform={`translate(${x - width / 2} ${y - height / 2})`}
      onClick={onClick}
    >
      {chosen && <rect class="ring" x={-4} y={-4} width={width + 8} height={height + 8} rx={11} />}
      <rect class="frame" width={width} height={height} rx={7} />
      {closure.length > 0 && (
        <rect
          class="closure"
          x={3}
          y={top(1 + kernel.length)}
          width={width - 6}
          height={closure.length * line}
          rx={4}
        />
      )}
      <text class="title" x={padding} y={middle(0)}>
        {title}
      </text>
      {[...kernel, ...closure].map((words, at) => (
        <text key={at} x={padding} y={middle(at + 1)}>
          <Words words={words} />
        </text>
      ))}
      {rest && (
        <text class="rest" x={padding} y={middle(1 + kernel.length + closure.length)}>
          {rest}
        </text>
      )}
    </g>
  );
}
