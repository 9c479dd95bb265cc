// The parse tree at the current step, read from the engine a window or an attempt at a time.

import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { backtracks, hasRelationTable, METHODS } from "../../../core/catalog.ts";
import { number } from "../../../core/text.ts";
import type { ParseResult, Parsing, TreeNode } from "../../../engine/types.ts";
import { inputCursor } from "../../editor/inputMarks.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { ask } from "../../queries/queries.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { FailureNote } from "../../ui/Answer.tsx";
import { FATES, fatesIn } from "../../ui/tree/fates.ts";
import { TreePanel } from "../../ui/tree/TreePanel.tsx";

/** A larger tree is read in windows of this many nodes. */
const WINDOW = 500;
const NO_NODES: TreeNode[] = [];

interface Props {
  parsing: Parsing;
  result: ParseResult;
  /** The current step, and the node that it works on. */
  index: number;
  node?: number;
  children: ComponentChildren;
}

/** The nodes around `node`, fetched anew only when it leaves them or the user asks for others. */
function useTreeWindow({ parsing, result, index, node }: Props) {
  // Node numbers mean something only within one parse.
  const [centre, setCentre] = useState<{ of: ParseResult; tree?: number; node: number }>();
  const setAround = (id: number) => setCentre({ of: result, tree: parsing.treeIndex, node: id });
  // A backtracking parser has a tree for each attempt, which any of its steps names.
  const [anchor, setAnchor] = useState(index);
  const step = backtracks(parsing.method) ? Math.min(anchor, result.stepCount - 1) : undefined;
  const around = centre?.of === result && centre.tree === parsing.treeIndex ? centre.node : undefined;
  const { answer, pending, result: reply } = useQuery("tree", { ...parsing, nodes: WINDOW, around, step });
  const { nodes = NO_NODES, total = result.tree.total, attempt } = reply?.tree ?? {};

  const isOtherAttempt = attempt !== undefined && (index < attempt.first || index > attempt.last);
  useEffect(() => {
    if (isOtherAttempt) setAnchor(index);
  }, [isOtherAttempt, index]);
  // A window that the user turned to stays until the next step. Any other must hold the current node, also
  // when it was asked for some steps ago.
  const [turnedAt, setTurnedAt] = useState<number>();
  const isOutside = node !== undefined && total > WINDOW && !nodes.some(({ id }) => id === node);
  useEffect(() => setTurnedAt(undefined), [index]);
  useEffect(() => {
    if (isOutside && turnedAt !== index) setAround(node);
  }, [isOutside, node, turnedAt, result]);
  const turnTo = (id: number) => {
    setTurnedAt(index);
    setAround(id);
  };

  const error = !pending && answer?.outcome.ok === false ? answer.outcome.error : undefined;
  return { nodes, total, attempt, step, turnTo, error };
}

/** The leaf of the token at the input's cursor. The window turns to it if it lies outside. */
function useLeafAtCursor(parsing: Parsing, shown: ReturnType<typeof useTreeWindow>) {
  const grammar = useGrammar();
  const [leaf, setLeaf] = useState<{ id: number }>();
  const cursor = inputCursor.value;
  const handled = useRef(cursor);
  useEffect(() => {
    if (cursor === handled.current || cursor?.text !== parsing.input) return;
    handled.current = cursor;
    const abort = new AbortController();
    const takes = { ...parsing, nodes: 1, step: shown.step, offset: cursor.offset };
    void ask("tree", grammar, takes, abort.signal).then((reply) => {
      const id = reply.ok && !abort.signal.aborted ? reply.tree.leaf : undefined;
      if (id === undefined) return;
      if (!shown.nodes.some((node) => node.id === id)) shown.turnTo(id);
      setLeaf({ id });
    });
    return () => abort.abort();
  }, [cursor]);
  return leaf;
}

function Key({ nodes, canUndo }: { nodes: TreeNode[]; canUndo: boolean }) {
  const fates = [...fatesIn(nodes), ...(canUndo ? ["undone" as const] : [])];
  if (fates.length === 0) return null;
  return (
    <ul class="tree-key" aria-label="Key">
      {fates.map((fate) => (
        <li key={fate}>
          <span class={`sample ${FATES[fate].look}`}>{fate}</span> {FATES[fate].means}
        </li>
      ))}
    </ul>
  );
}

export function TreeCard(props: Props) {
  const { parsing, index, node, children } = props;
  const shown = useTreeWindow(props);
  const { nodes, total, attempt, turnTo, error } = shown;
  const leaf = useLeafAtCursor(parsing, shown);
  return (
    <TreePanel
      title={hasRelationTable(parsing.method) ? "Skeletal tree" : "Parse tree"}
      nodes={nodes}
      whole={{ kind: "tree", parsing }}
      family={METHODS[parsing.method].family}
      index={index}
      node={node}
      wanted={leaf}
      undoneFrom={index === attempt?.last ? attempt.undoneFrom : undefined}
      extent={
        total > WINDOW
          ? `${number(nodes.length)} of ${number(total)} nodes`
          : attempt && `Steps ${number(attempt.first + 1)}–${number(attempt.last + 1)}`
      }
      remark={
        error ? (
          <FailureNote error={error} />
        ) : (
          total === 0 && <p class="muted">The parser stopped before it made any node.</p>
        )
      }
      onContinue={turnTo}
    >
      <Key nodes={nodes} canUndo={backtracks(parsing.method)} />
      {children}
    </TreePanel>
  );
}
