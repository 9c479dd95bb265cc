// The parse tree as it stands at the current step: an ARIA tree that pans, zooms and folds.
import type { ComponentChildren } from "preact";
import { useEffect, useId, useMemo, useState } from "preact/hooks";
import type { TreeNode } from "../../../engine/types.ts";
import { METHODS } from "../../catalog.ts";
import { FailureNote } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { IconButton } from "../../parts/Icon.tsx";
import { useQuery } from "../../state/query.ts";
import { number } from "../../text.ts";
import type { Parsing } from "./ParseView.tsx";
import { Branch, continues, TreeItem } from "./TreeItem.tsx";
import { layOutTree, type Placed } from "./treeLayout.ts";
import { useCamera } from "./useCamera.ts";
import "./tree.css";

/** A larger tree is read in windows of this many nodes. */
const WINDOW = 500;
const ZOOM_STEP = 1.3;
const NO_NODES: TreeNode[] = [];
const NONE_FOLDED: ReadonlySet<number> = new Set();

interface Props {
  parsing: Parsing;
  total: number;
  /** The current step, and the node that it works on. */
  index: number;
  node?: number;
  children: ComponentChildren;
}

/** The nodes around `node`, fetched anew only when it leaves them or the user asks for others. */
function useTreeWindow(parsing: Parsing, total: number, node: number | undefined) {
  const [around, setAround] = useState<number>();
  const windowed = total > WINDOW && around !== undefined && around < total;
  const query = useQuery("tree", { ...parsing, nodes: WINDOW, around: windowed ? around : undefined });
  const nodes = query.result?.tree.nodes ?? NO_NODES;
  // A window that the user chose stays until the next step.
  useEffect(() => {
    if (node !== undefined && !nodes.some(({ id }) => id === node)) setAround(node);
  }, [node]);
  const outcome = query.answer?.outcome;
  return { nodes, setAround, error: outcome?.ok === false ? outcome.error : undefined };
}

export function TreeCard({ parsing, total, index, node, children }: Props) {
  const id = useId();
  const { nodes, setAround, error } = useTreeWindow(parsing, total, node);
  const [folds, setFolds] = useState({ of: nodes, ids: NONE_FOLDED });
  const folded = folds.of === nodes ? folds.ids : NONE_FOLDED;
  const { family } = METHODS[parsing.method];
  const layout = useMemo(() => layOutTree(nodes, folded, family), [nodes, folded, family]);
  const grown = layout.placed.filter((placed) => placed.node.created <= index);

  const [choice, setChoice] = useState<{ id: number; at: number }>();
  const current = grown.find((placed) => placed.node.id === node);
  const chosen = choice?.at === index ? grown.find((placed) => placed.node.id === choice.id) : undefined;
  const cursor = chosen ?? current ?? grown[0];
  const { svg, scene, camera } = useCamera(layout, nodes, cursor);

  const choose = (placed?: Placed) => placed && setChoice({ id: placed.node.id, at: index });
  function toggle(placed: Placed) {
    choose(placed);
    const ids = new Set(folded);
    if (continues(placed)) return setAround(placed.node.id);
    if (!placed.branches) return;
    if (!ids.delete(placed.node.id)) ids.add(placed.node.id);
    setFolds({ of: nodes, ids });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!cursor || event.ctrlKey || event.metaKey || event.altKey) return;
    const at = grown.indexOf(cursor);
    const child = grown.find(({ parent }) => parent === cursor);
    const parent = grown.find((placed) => placed === cursor.parent);
    const action = {
      ArrowUp: () => choose(grown[at - 1]),
      ArrowDown: () => choose(grown[at + 1]),
      ArrowLeft: () => (child ? toggle(cursor) : choose(parent)),
      ArrowRight: () => (folded.has(cursor.node.id) ? toggle(cursor) : choose(child)),
      Home: () => choose(grown[0]),
      End: () => choose(grown.at(-1)),
      Enter: () => toggle(cursor),
      "+": () => camera.zoomBy(ZOOM_STEP),
      "=": () => camera.zoomBy(ZOOM_STEP),
      "-": () => camera.zoomBy(1 / ZOOM_STEP),
      "0": camera.fit,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  const tools = (
    <>
      {total > WINDOW && (
        <span>
          {number(nodes.length)} of {number(total)} nodes
        </span>
      )}
      <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(ZOOM_STEP)} />
      <button type="button" class="button" onClick={camera.fit}>
        Fit
      </button>
    </>
  );
  return (
    <Card title="Parse tree" tools={tools} class="tree-card">
      {total === 0 && <p class="muted">The parser stopped before it made any node.</p>}
      {error && <FailureNote error={error} />}
      <div
        class="tree"
        role="tree"
        tabIndex={0}
        aria-label="Parse tree"
        aria-activedescendant={cursor && `${id}-${cursor.node.id}`}
        onKeyDown={onKeyDown}
      >
        <svg ref={svg} role="presentation">
          <g ref={scene}>
            <g class="branches">
              {grown.map((placed) => (
                <Branch key={placed.node.id} placed={placed} index={index} />
              ))}
            </g>
            {grown.map((placed) => (
              <TreeItem
                key={placed.node.id}
                id={`${id}-${placed.node.id}`}
                placed={placed}
                index={index}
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
