// Pages through the trees of an ambiguous input.

import { lastTree, treeCount } from "../../../core/wording/trees.ts";
import { tree, update } from "../../store/state.ts";
import { IconButton } from "../../ui/Icon.tsx";

export function TreePager({ trees }: { trees?: string }) {
  if (trees === "1") return <p class="caption tree-pager">The only tree of this input</p>;
  const last = lastTree(trees);
  const shown = Math.min(tree.value, last);
  const turnTo = (requested: number) => {
    if (Number.isInteger(requested)) update({ tree: Math.max(1, Math.min(requested, last)) });
  };
  return (
    <div class="tools tree-pager">
      <IconButton
        icon="back"
        label="Previous tree"
        inactive={shown === 1}
        onClick={() => turnTo(shown - 1)}
      />
      <input
        type="number"
        class="field"
        aria-label="Tree"
        min={1}
        max={last}
        value={shown}
        style={{ width: `${String(shown).length + 7}ch` }}
        onInput={({ currentTarget }) => turnTo(currentTarget.valueAsNumber)}
      />
      <IconButton
        icon="forward"
        label="Next tree"
        inactive={shown === last}
        onClick={() => turnTo(shown + 1)}
      />
      <span aria-live="polite">
        <span class="unseen">Tree {shown} </span>of {treeCount(trees)}
      </span>
    </div>
  );
}
