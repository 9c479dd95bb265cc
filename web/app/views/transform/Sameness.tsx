// Whether two grammars have the same language, as far as that was checked.
import type { CompareResult } from "../../../engine/types.ts";
import { sameness } from "../../comparison.ts";
import { Icon } from "../../parts/Icon.tsx";

export function Sameness({ result }: { result: Exclude<CompareResult, { verdict: "different" }> }) {
  const { verdict, detail, known } = sameness(result);
  return (
    <p class="comparison">
      <Icon name={known ? "yes" : "unknown"} /> <strong>{verdict}</strong> {detail}
    </p>
  );
}
