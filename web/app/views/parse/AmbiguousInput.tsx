// Says how many trees an input has, if it has more than one.
import { treeCount } from "../../../core/wording/trees.ts";

export function AmbiguousInput({ trees }: { trees?: string }) {
  if (trees === "1") return null;
  return (
    <p class="conflict-remark">
      <strong>This input is ambiguous:</strong> it has {treeCount(trees)}.
      {trees === "infinite" && " A nonterminal in them derives itself, as often as you like."}
    </p>
  );
}
