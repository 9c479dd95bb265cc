// Whether two grammars have the same language, as far as that was checked.

import { describeEquivalence } from "../../../core/wording/comparison.ts";
import type { CompareResult } from "../../../engine/types.ts";
import { Icon } from "../../ui/Icon.tsx";

export function EquivalenceNote({ result }: { result: Exclude<CompareResult, { verdict: "different" }> }) {
  const { verdict, detail, known } = describeEquivalence(result);
  return (
    <p class="comparison">
      <Icon name={known ? "yes" : "unknown"} /> <strong>{verdict}</strong> {detail}
    </p>
  );
}
