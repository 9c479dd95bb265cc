// A finished tree that pans and zooms.
import { useId, useMemo } from "preact/hooks";
import type { Tree } from "../../../engine/types.ts";
import { Card } from "../../parts/Card.tsx";
import { Branch, TreeItem } from "../parse/TreeItem.tsx";
import { layOutTree } from "../parse/treeLayout.ts";
import { useCamera } from "../parse/useCamera.ts";

export function StillTree({ title, tree: { nodes } }: { title: string; tree: Tree }) {
  const id = useId();
  const layout = useMemo(() => layOutTree(nodes, new Set(), "top-down"), [nodes]);
  const { svg, scene } = useCamera(layout, nodes, undefined);
  const index = Number.MAX_SAFE_INTEGER;
  return (
    <Card title={title}>
      <div class="tree" role="tree" tabIndex={0} aria-label={title}>
        <svg ref={svg} role="presentation">
          <g ref={scene}>
            <g class="branches">
              {layout.placed.map((placed) => (
                <Branch key={placed.node.id} placed={placed} index={index} />
              ))}
            </g>
            {layout.placed.map((placed) => (
              <TreeItem
                key={placed.node.id}
                id={`${id}-${placed.node.id}`}
                placed={placed}
                index={index}
                current={false}
                selected={false}
                folded={false}
                onClick={() => {}}
              />
            ))}
          </g>
        </svg>
      </div>
    </Card>
  );
}
