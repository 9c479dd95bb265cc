// The tree that the actions build for an accepted input.
import { useMemo, useState } from "preact/hooks";
import { number } from "../../../core/text.ts";
import type { ParseResult, Parsing, TreeNode } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { TreePanel } from "../../ui/tree/TreePanel.tsx";

/** The top of a larger tree is shown, and a click on its edge shows this many more nodes, up to the most. */
const BATCH = 250;
const MOST = 2000;

export function AbstractTree({ parsing, result }: { parsing: Parsing; result: ParseResult }) {
  const [wanted, setWanted] = useState(BATCH);
  const exists = result.abstractTree !== undefined;
  const given = useQuery("parse", { ...parsing, count: 1, nodes: wanted }, exists).result?.abstractTree;
  const nodes = useMemo(
    () =>
      (given ?? []).map(
        ({ label, ...node }): TreeNode => ({ ...node, symbol: label, created: 0, completed: 0 }),
      ),
    [given],
  );
  const why = result.accepted
    ? "The actions build no tree for this input."
    : "It is built once the input is accepted.";
  return (
    <TreePanel
      title="Abstract tree"
      nodes={nodes}
      whole={{ kind: "abstract-tree", parsing }}
      family="top-down"
      index={0}
      abstract
      extent={nodes.some(({ more }) => more) && `The top ${number(nodes.length)} nodes`}
      remark={!exists && <p class="caption">{why}</p>}
      onContinue={() => setWanted(Math.min(wanted + BATCH, MOST))}
    />
  );
}
