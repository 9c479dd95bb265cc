// A comparison that found no difference, in words, for the page and the command line alike.
import type { CompareResult } from "../engine/types.ts";
import { count } from "./text.ts";

export function sameness(result: Exclude<CompareResult, { verdict: "different" }>) {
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
  return {
    known: result.length > 0,
    verdict: "No difference found.",
    detail: `The two grammars agree on ${extent}. Longer ones were not checked.`,
  };
}
