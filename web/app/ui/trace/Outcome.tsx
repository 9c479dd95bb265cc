// How the parse ended, as a status that a screen reader announces.

import { OUTCOME_LABELS, outcomeOf } from "../../../core/wording/rejection.ts";
import type { ParseResult } from "../../../engine/types.ts";
import { Icon } from "../Icon.tsx";

const ICONS = { accepted: "yes", rejected: "no", stopped: "unknown" } as const;

export function Outcome({ result, pending }: { result?: ParseResult; pending: boolean }) {
  const ending = result && outcomeOf(result);
  return (
    <p role="status" class={`outcome ${ending ?? "rejected"}`} aria-busy={pending}>
      {ending && <Icon name={ICONS[ending]} />}
      {ending && OUTCOME_LABELS[ending]}
    </p>
  );
}
