// What can be done about a conflict: a stronger method, a rewritten grammar, or a harder search for two trees.

import { isTopDown, METHODS, takesK } from "../../../../core/catalog.ts";
import { limits } from "../../../../engine/catalog.generated.ts";
import type { ConflictResult, Method } from "../../../../engine/types.ts";
import { useQuery } from "../../../queries/useQuery.ts";
import { openMakeLl1, openTable } from "../../../store/selection.ts";
import { update } from "../../../store/state.ts";
import { hasShift } from "../../../ui/Actions.tsx";

const EFFORT_STEP = 4;

interface Props {
  method: Method;
  found: ConflictResult;
  effort: number;
  searching: boolean;
  onEffort(effort: number): void;
}

function StrongerMethod({ method, k }: NonNullable<ConflictResult["removedBy"]>) {
  const name = takesK(method) && k ? `LL(${k})` : METHODS[method].label;
  function open() {
    if (takesK(method)) update({ k });
    openTable(method);
  }
  return (
    <li>
      <p>{name} does not have this conflict.</p>
      <button type="button" class="button fix" onClick={open}>
        Open the {name} table
      </button>
    </li>
  );
}

/** No method here is known to remove the conflict, and no sentence with two trees was found. */
function UnresolvedConflict({
  method,
  found: { exhausted, staysInLr1 },
  effort,
  searching,
  onEffort,
}: Props) {
  const verdict = useQuery("ambiguity", {});
  const inLr1 = isTopDown(method) ? "The grammar is not LR(1) either. " : "LR(1) has this conflict too. ";
  const stays = staysInLr1 && method !== "lr1" && method !== "ielr1" && inLr1;
  if (!verdict.answer) return null;
  if (verdict.result?.ambiguous === false) {
    return (
      <li>
        <p>{stays}The grammar is not ambiguous, as another method's table has no conflict.</p>
      </li>
    );
  }
  const canTry = exhausted && effort < limits.effort;
  const search = !exhausted
    ? "the search found no sentence with two trees"
    : `the search for a sentence with two trees ran out of ${canTry || searching ? "budget" : "its largest budget"}`;
  return (
    <li>
      <p>
        {stays}
        Whether the grammar is ambiguous here is not decided: {search}
        {effort > 1 && !searching && exhausted && `, at ${effort} times the usual`}.
      </p>
      {exhausted && (
        <button
          type="button"
          class="button fix"
          aria-disabled={searching || !canTry}
          onClick={() => canTry && !searching && onEffort(effort * EFFORT_STEP)}
        >
          Search harder
        </button>
      )}
    </li>
  );
}

function RewritingAdvice({ ambiguous }: ConflictResult) {
  return (
    <li>
      <p>
        Precedence declarations have no say in an LL table
        {ambiguous
          ? ", and no lookahead tells these trees apart: the rules have to change."
          : ", but rewriting the rules may help."}
      </p>
      {!ambiguous && (
        <button type="button" class="button fix" onClick={openMakeLl1}>
          Try to make it LL(1)
        </button>
      )}
    </li>
  );
}

/** What there is to know before pressing "Prefer this", or why there is no such button. */
function caveat({ actions, ambiguous, removedBy }: ConflictResult): string | undefined {
  if (!hasShift(actions)) {
    return `Precedence cannot settle it, as it decides only between a shift and a reduction.${removedBy ? "" : " The rules have to change."}`;
  }
  return ambiguous
    ? undefined
    : "Preferring one action can make the parser reject the sentences that need the other.";
}

export function ConflictAdvice(props: Props) {
  const { method, found } = props;
  const topDown = isTopDown(method);
  const warning = topDown ? undefined : caveat(found);
  if (found.ambiguous && !topDown && !warning) return null;
  return (
    <ul class="outlook" aria-label="What can be done">
      {!found.ambiguous &&
        (found.removedBy ? <StrongerMethod {...found.removedBy} /> : <UnresolvedConflict {...props} />)}
      {topDown && <RewritingAdvice {...found} />}
      {warning && <li>{warning}</li>}
    </ul>
  );
}
