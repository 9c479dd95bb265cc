// Whether the input was accepted, as a status that a screen reader announces.
import type { ParseResult } from "../../../engine/types.ts";
import { Icon } from "../../parts/Icon.tsx";

export function Outcome({ result, pending }: { result?: ParseResult; pending: boolean }) {
  return (
    <p role="status" class={result?.accepted ? "outcome accepted" : "outcome rejected"} aria-busy={pending}>
      {result && <Icon name={result.accepted ? "yes" : "no"} />}
      {result && (result.accepted ? "Accepted" : "Rejected")}
    </p>
  );
}
