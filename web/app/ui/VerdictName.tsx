// A method's name with the sign of its verdict.

import { METHODS } from "../../core/catalog.ts";
import { settledByPrecedence, verdictSign } from "../../core/wording/results.ts";
import type { Method, Verdict } from "../../engine/types.ts";
import { isInDoubt } from "../queries/grammar.ts";
import { Icon } from "./Icon.tsx";

export function VerdictName({
  method,
  verdict,
}: {
  method: Method;
  verdict: Pick<Verdict, "member" | "remaining">;
}) {
  const sign = verdictSign(verdict);
  return (
    <strong
      class={`verdict-name ${settledByPrecedence(verdict) ? "settled" : sign}${isInDoubt.value ? " doubtful" : ""}`}
    >
      <Icon name={sign} /> {METHODS[method].label}
      <span class="unseen">
        : {sign}.{isInDoubt.value && " The reading is in doubt."}
      </span>
    </strong>
  );
}
