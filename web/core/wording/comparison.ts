// A comparison of two languages in words, for the page and the command line alike.
import type { CompareResult } from "../../engine/types.ts";
import { count } from "../text.ts";

export const MAYBE_SHORTER = "A shorter string may tell them apart too.";

export function describeEquivalence(result: Exclude<CompareResult, { verdict: "different" }>) {
  if (result.verdict === "equal") {
    const detail =
      result.proof === "rules"
        ? "The two grammars have the same rules."
        : "That is proved for sentences of every length.";
    return { known: true, verdict: "The language is the same.", detail };
  }
  if (result.length < 0) {
    return { known: false, verdict: "Not decided.", detail: "The grammars are too large to compare." };
  }
  const extent =
    result.length === 0 ? "the empty string" : `every string of up to ${count(result.length, "terminal")}`;
  const longer =
    result.samples === 0
      ? ". Longer ones were not checked."
      : `, and on ${count(result.samples, "longer sentence")} made through their rules.`;
  return {
    known: result.length > 0,
    verdict: "No difference found.",
    detail: `The two grammars agree on ${extent}${longer}`,
  };
}
