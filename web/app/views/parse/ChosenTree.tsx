// One of the trees that a general parser found, with its derivation and the buttons that page through the others.
import { lastTree } from "../../../core/wording/trees.ts";
import type { ParseResult, Parsing } from "../../../engine/types.ts";
import { tree } from "../../store/state.ts";
import { Derivation } from "./Derivation.tsx";
import { TreeCard } from "./TreeCard.tsx";
import { TreePager } from "./TreePager.tsx";

export function ChosenTree({ parsing, result }: { parsing: Parsing; result: ParseResult }) {
  const chosen = { ...parsing, treeIndex: Math.min(tree.value, lastTree(result.trees)) - 1 };
  return (
    <>
      <TreeCard parsing={chosen} result={result} index={Number.MAX_SAFE_INTEGER}>
        <TreePager trees={result.trees} />
      </TreeCard>
      <Derivation parsing={chosen} index={result.stepCount - 1} />
    </>
  );
}
