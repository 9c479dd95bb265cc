// Draws one node of a parse tree, and the lines that meet it.
import { useGrammar } from "../../queries/grammar.ts";
import { tags } from "../../store/highlighting.ts";
import { FATES, fateAt } from "./fates.ts";
import { LEVEL, lexemeOf, NODE_HEIGHT, NOTE_LINE, type Placed, valueText, valueWidth } from "./treeLayout.ts";

const HALF = NODE_HEIGHT / 2;

const isComplete = ({ node }: Placed, index: number) => (node.completed ?? Infinity) <= index;
const hasParentOutside = ({ node, parent }: Placed) => node.parent !== null && !parent;

/** Whether the tree goes on from this node beyond the window that was read. */
export const continues = (placed: Placed): boolean => placed.node.more === true || hasParentOutside(placed);

export function Branch({ placed, index, undoneFrom }: Pick<Props, "placed" | "index" | "undoneFrom">) {
  const { x, y, parent, empty } = placed;
  // A branch that spans several levels rises straight first, to stay clear of its neighbours.
  const up =
    parent && parent.node.created <= index
      ? `M${x} ${y - HALF}V${parent.y + LEVEL - HALF}L${parent.x} ${parent.y + HALF}`
      : "";
  const down = empty && isComplete(placed, index) ? `M${x} ${y + HALF}V${y + LEVEL - HALF}` : "";
  const fate = fateAt(placed.node, index, undoneFrom);
  const isCut = fate !== undefined && FATES[fate].look === "struck";
  return up || down ? <path class={isCut ? "cut" : undefined} d={up + down} /> : null;
}

interface Props {
  id: string;
  placed: Placed;
  index: number;
  /** The step `index` undoes all that was done from this one on. */
  undoneFrom?: number;
  /** Whether the node is part of a value, and so no symbol of the grammar. */
  abstract?: boolean;
  current: boolean;
  selected: boolean;
  folded: boolean;
  onClick(): void;
}

export function TreeItem({
  id,
  placed,
  index,
  undoneFrom = Infinity,
  abstract,
  current,
  selected,
  folded,
  onClick,
}: Props) {
  const { symbolIndex, terminals } = useGrammar();
  const { node, label, x, y, level, branches, empty } = placed;
  const symbol = abstract ? undefined : symbolIndex.get(node.symbol);
  // Besides the grammar's terminals, text that matches none of them is a leaf.
  const terminal = abstract
    ? !branches && !node.more
    : symbol === undefined
      ? node.text !== undefined
      : symbol <= terminals.length;
  const fate = fateAt(node, index, undoneFrom);
  const look = fate && FATES[fate].look;
  const reopened = (node.completed ?? -1) >= undoneFrom;
  const valued = node.value !== undefined && (node.valueAt ?? 0) <= index;
  const width = placed.width + (valued ? valueWidth(node) : 0);
  const complete = isComplete(placed, index);
  const lexeme = complete && lexemeOf(node);
  const hidden = complete && (folded || node.more);
  const classes = [
    terminal ? "terminal" : "nonterminal",
    (!complete || reopened) && "pending",
    look,
    current && "current",
  ];
  const name = [
    node.symbol,
    lexeme,
    valued && `value ${node.value}`,
    complete && empty && "derives ε",
    fate ?? (!complete && "pending"),
  ];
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
      data-is={abstract ? undefined : tags({ node: node.id, symbol })}
      data-about={
        abstract ? undefined : tags({ rule: complete ? node.rule : undefined, step: node.completed })
      }
      onClick={onClick}
    >
      <rect x={-width / 2} y={-HALF} width={width} height={NODE_HEIGHT} rx={terminal ? 5 : HALF} />
      {valued && <title>{node.value}</title>}
      <text>
        {label}
        {valued && <tspan class="value">{valueText(node)}</tspan>}
      </text>
      {look === "struck" && <path class="strike" d={`M${-width / 2 - 2} 7L${width / 2 + 2} -7`} />}
      {fate && fate !== "undone" && (
        <text class="fate" y={HALF + 10 + (lexeme ? NOTE_LINE : 0)}>
          {fate}
        </text>
      )}
      {lexeme && (
        <text class="aside" y={HALF + 10}>
          {lexeme}
        </text>
      )}
      {complete && empty && (
        <text class={reopened ? "epsilon undone" : "epsilon"} y={LEVEL}>
          ε
        </text>
      )}
      {hidden && <path class="folded" d={`M0 ${HALF + 2}l9 13h-18z`} />}
      {hasParentOutside(placed) && <path class="beyond" d={`M0 ${-HALF}v-18`} />}
    </g>
  );
}
