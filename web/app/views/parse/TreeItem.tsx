// Draws one node of a parse tree, and the lines that meet it.
import { useGrammar } from "../../state/grammar.ts";
import { tags } from "../../state/pointing.ts";
import { LEVEL, lexemeOf, NODE_HEIGHT, type Placed } from "./treeLayout.ts";

const HALF = NODE_HEIGHT / 2;

const isComplete = ({ node }: Placed, index: number) => (node.completed ?? Infinity) <= index;
const hasParentOutside = ({ node, parent }: Placed) => node.parent !== null && !parent;

/** Whether the tree goes on from this node beyond the window that was read. */
export const continues = (placed: Placed): boolean => placed.node.more === true || hasParentOutside(placed);

export function Branch({ placed, index }: { placed: Placed; index: number }) {
  const { x, y, parent, empty } = placed;
  // A branch that spans several levels rises straight first, to stay clear of its neighbours.
  const up =
    parent && parent.node.created <= index
      ? `M${x} ${y - HALF}V${parent.y + LEVEL - HALF}L${parent.x} ${parent.y + HALF}`
      : "";
  const down = empty && isComplete(placed, index) ? `M${x} ${y + HALF}V${y + LEVEL - HALF}` : "";
  return up || down ? <path d={up + down} /> : null;
}

interface Props {
  id: string;
  placed: Placed;
  index: number;
  current: boolean;
  selected: boolean;
  folded: boolean;
  onClick(): void;
}

export function TreeItem({ id, placed, index, current, selected, folded, onClick }: Props) {
  const { symbolIndex, terminals } = useGrammar();
  const { node, label, x, y, width, level, branches, empty } = placed;
  const symbol = symbolIndex.get(node.symbol);
  const terminal = symbol !== undefined && symbol <= terminals.length;
  const complete = isComplete(placed, index);
  const lexeme = complete && lexemeOf(node);
  const hidden = complete && (folded || node.more);
  const classes = [terminal ? "terminal" : "nonterminal", !complete && "pending", current && "current"];
  const name = [node.symbol, lexeme, complete && empty && "derives ε", !complete && "pending"];
  return (
    <g
      id={id}
      role="treeitem"
      class={classes.filter(Boolean).join(" ")}
      transform={`translate(${x} ${y})`}
      aria-label={name.filter(Boolean).join(", ")}
      aria-level={level}
      aria-selected={selected}
      aria-expanded={complete && (branches || node.more) ? !hidden : undefined}
      data-is={tags({ node: node.id, symbol })}
      data-about={tags({ rule: complete ? node.rule : undefined, step: node.completed })}
      onClick={onClick}
    >
      <rect x={-width / 2} y={-HALF} width={width} height={NODE_HEIGHT} rx={terminal ? 5 : HALF} />
      <text>{label}</text>
      {lexeme && (
        <text class="aside" y={HALF + 10}>
          {lexeme}
        </text>
      )}
      {complete && empty && (
        <text class="epsilon" y={LEVEL}>
          ε
        </text>
      )}
      {hidden && <path class="folded" d={`M0 ${HALF + 2}l9 13h-18z`} />}
      {hasParentOutside(placed) && <path class="beyond" d={`M0 ${-HALF}v-18`} />}
    </g>
  );
}
