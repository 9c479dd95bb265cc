// A tree as it stands at a step: an ARIA tree that pans, zooms and folds.
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Family } from "../../../core/catalog.ts";
import type { TreeNode } from "../../../engine/types.ts";
import type { TreeSubject } from "../../../export/subjects.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { Card } from "../Card.tsx";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { useCamera } from "../useCamera.ts";
import { onDrawingKey, ZoomButtons } from "../Zoom.tsx";
import { Branch, continues, TreeItem } from "./TreeItem.tsx";
import { layOutTree, type Placed } from "./treeLayout.ts";
import "./tree.css";

const NONE_FOLDED: ReadonlySet<number> = new Set();

interface Props {
  title: string;
  nodes: TreeNode[];
  /** Where an export finds the whole tree, if `nodes` may be a part of it. */
  whole?: TreeSubject;
  family: Family;
  /** The current step, and the node that it works on. */
  index: number;
  node?: number;
  /** Each new value selects that node. */
  wanted?: { id: number };
  /** The current step undoes all that was done from this one on. */
  undoneFrom?: number;
  /** Whether the nodes are those of a value, and so no symbols of the grammar. */
  abstract?: boolean;
  /** Stands before the zoom buttons. */
  extent?: ComponentChildren;
  /** Stands over the tree, and `children` under it. */
  remark?: ComponentChildren;
  children?: ComponentChildren;
  /** Asks for the part of the tree that lies beyond this node. */
  onContinue(node: number): void;
}

export function TreePanel(props: Props) {
  const { title, nodes, family, index, node, undoneFrom, abstract, extent, remark, children, onContinue } =
    props;
  const id = useId();
  const { nonterminals } = useGrammar();
  const [folds, setFolds] = useState({ of: nodes, ids: NONE_FOLDED });
  const folded = folds.of === nodes ? folds.ids : NONE_FOLDED;
  const layout = useMemo(() => layOutTree(nodes, folded, family), [nodes, folded, family]);
  const grown = layout.placed.filter((placed) => placed.node.created <= index);

  const [choice, setChoice] = useState<{ id: number; at: number }>();
  useLayoutEffect(() => props.wanted && setChoice({ id: props.wanted.id, at: index }), [props.wanted]);
  const current = grown.find((placed) => placed.node.id === node);
  const chosen = choice?.at === index ? grown.find((placed) => placed.node.id === choice.id) : undefined;
  const cursor = chosen ?? current ?? grown[0];
  const { svg, scene, camera } = useCamera(layout, nodes, cursor, index);

  const choose = (placed?: Placed) => placed && setChoice({ id: placed.node.id, at: index });
  function toggle(placed: Placed) {
    choose(placed);
    const ids = new Set(folded);
    if (continues(placed)) return onContinue(placed.node.id);
    if (!placed.branches) return;
    if (!ids.delete(placed.node.id)) ids.add(placed.node.id);
    setFolds({ of: nodes, ids });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!cursor) return;
    const at = grown.indexOf(cursor);
    const child = grown.find(({ parent }) => parent === cursor);
    const parent = grown.find((placed) => placed === cursor.parent);
    onDrawingKey(event, camera, {
      ArrowUp: () => choose(grown[at - 1]),
      ArrowDown: () => choose(grown[at + 1]),
      ArrowLeft: () => (child ? toggle(cursor) : choose(parent)),
      ArrowRight: () => (folded.has(cursor.node.id) ? toggle(cursor) : choose(child)),
      Home: () => choose(grown[0]),
      End: () => choose(grown.at(-1)),
      Enter: () => toggle(cursor),
    });
  }

  const tools = (
    <>
      {extent && <span>{extent}</span>}
      <ZoomButtons camera={camera} />
      {nodes.length > 0 && (
        <ExportMenu
          name={title}
          subject={props.whole ?? { kind: "example-tree", title, nodes, nonterminals }}
        />
      )}
    </>
  );
  return (
    <Card title={title} tools={tools} class="tree-card">
      {remark}
      <div
        class="tree"
        role="tree"
        tabIndex={0}
        aria-label={title}
        aria-activedescendant={cursor && `${id}-${cursor.node.id}`}
        onKeyDown={onKeyDown}
      >
        <svg ref={svg} class="scroller" role="presentation">
          <g ref={scene}>
            <g class="branches">
              {grown.map((placed) => (
                <Branch key={placed.node.id} placed={placed} index={index} undoneFrom={undoneFrom} />
              ))}
            </g>
            {grown.map((placed) => (
              <TreeItem
                key={placed.node.id}
                id={`${id}-${placed.node.id}`}
                placed={placed}
                index={index}
                undoneFrom={undoneFrom}
                abstract={abstract}
                current={placed === current}
                selected={placed === cursor}
                folded={folded.has(placed.node.id)}
                onClick={() => toggle(placed)}
              />
            ))}
          </g>
        </svg>
      </div>
      {children}
    </Card>
  );
}
