// A tree node's fate is what recovery or backtracking did to it. This says how each fate is drawn and explained.
import type { TreeNode } from "../../../engine/types.ts";

export type Fate = NonNullable<TreeNode["fate"]> | "discarded" | "undone";

/** `struck` has a line through it, `absent` a dotted edge, and `supplied` a heavy one. */
export const FATES: Record<Fate, { look: "struck" | "absent" | "supplied"; means: string }> = {
  missing: { look: "absent", means: "from the input" },
  assumed: { look: "absent", means: "for a faulty phrase" },
  skipped: { look: "struck", means: "in the input" },
  discarded: { look: "struck", means: "from the stack" },
  inserted: { look: "supplied", means: "into the input" },
  replaced: { look: "supplied", means: "a token of the input" },
  undone: { look: "struck", means: "when the attempt fails" },
};

/** The node's fate as far as it is known at the step `index`. */
export function fateAt(node: TreeNode, index: number, undoneFrom = Infinity): Fate | undefined {
  if (node.created >= undoneFrom) return "undone";
  if (node.discarded !== undefined && node.discarded <= index) return "discarded";
  return (node.completed ?? node.created) <= index ? node.fate : undefined;
}

export function fatesIn(nodes: TreeNode[]): Fate[] {
  const met = new Set(nodes.flatMap((node) => [node.fate, fateAt(node, Number.MAX_SAFE_INTEGER)]));
  return (Object.keys(FATES) as Fate[]).filter((fate) => met.has(fate));
}
