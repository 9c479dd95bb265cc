// One action of a conflict: its item, a sentence that takes it, and that sentence's tree.

import { isLr } from "../../../../core/catalog.ts";
import type { Action, Tree } from "../../../../engine/types.ts";
import { decode, hasShift } from "../../../ui/Actions.tsx";
import { Lookahead } from "../../../ui/Lookahead.tsx";
import { RuleText } from "../../../ui/Symbols.tsx";
import { TreePanel } from "../../../ui/tree/TreePanel.tsx";
import type { CellProps } from "../cell.ts";
import { type Example, ExampleText, StepThrough } from "./ExampleText.tsx";
import { OptionCard } from "./OptionCard.tsx";

interface Props {
  about: CellProps;
  action: Action;
  example?: Example;
  /** Whether the search for examples is over. */
  searched: boolean;
  /** Whether both actions have the same sentence, which is then shown once above their cards. */
  ambiguous: boolean;
  outlined: boolean;
}

const NAMES: Record<string, string> = { shift: "Shift", reduce: "Reduce", accept: "Accept" };

function levelsOf({ nodes }: Tree): number {
  const levels = new Map<number | null, number>();
  for (const { id, parent } of nodes) levels.set(id, (levels.get(parent) ?? 0) + 1);
  return Math.max(1, ...levels.values());
}

function ExampleTree({ title, example, outlined }: { title: string; example: Example; outlined: boolean }) {
  const tree = outlined ? example.outline : example.tree;
  const lookahead = outlined
    ? example.outline.lookahead
    : tree.nodes.find(({ token }) => token === example.position)?.id;
  return (
    <div class="example-tree" style={{ "--levels": levelsOf(tree) }}>
      <TreePanel
        title={title}
        nodes={tree.nodes}
        family="top-down"
        index={Number.MAX_SAFE_INTEGER}
        node={lookahead}
        onContinue={() => {}}
      />
    </div>
  );
}

export function Option({ about, action, example, searched, ambiguous, outlined }: Props) {
  const { method, cell, result } = about;
  const { kind, rule } = decode(action);
  const lr = isLr(method);
  const name = NAMES[kind] ?? `Rule ${rule}`;
  const label = kind === "reduce" ? `Reduce by rule ${rule}` : name;
  const item = lr ? (example?.item ?? result.items?.find((each) => each.action === action)) : undefined;
  return (
    <OptionCard
      label={label}
      title={
        <>
          {name} <RuleText rule={item?.rule ?? rule ?? 0} dot={item?.dot} />
        </>
      }
      preference={hasShift(result.actions) ? { method, ...cell, action } : undefined}
    >
      {example?.spurious && (
        <p class="remark">
          No sentence takes it here on <Lookahead text={cell.symbol} />. This one takes it on another
          lookahead.
        </p>
      )}
      {example && !ambiguous && (
        <p class="remark">
          <ExampleText example={example} /> <StepThrough example={example} />
        </p>
      )}
      {example ? (
        <ExampleTree title={`${label}: the tree`} example={example} outlined={outlined} />
      ) : searched ? (
        <p class="remark muted">No example was found for it.</p>
      ) : (
        <div class="example-tree" />
      )}
    </OptionCard>
  );
}
