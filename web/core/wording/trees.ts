// The number of an input's parse trees, which may be vast or infinite, in words.
import { count } from "../text.ts";

/** A number with more digits than this is rounded. */
const MOST_DIGITS = 15;

const superscript = (value: number) =>
  String(value).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

/** `trees` is `ParseResult.trees`. */
export function treeCount(trees: string | undefined): string {
  if (trees === undefined) return "too many trees to count";
  if (trees === "infinite") return "infinitely many trees";
  if (trees.length <= MOST_DIGITS) return count(Number(trees), "tree");
  const [mantissa, carry] = Number(`${trees[0]}.${trees.slice(1, 4)}`)
    .toExponential(1)
    .split("e");
  return `about ${mantissa} × 10${superscript(trees.length - 1 + Number(carry))} trees`;
}

/** The number of the last tree that can be asked for. */
export const lastTree = (trees: string | undefined): number =>
  Math.min(Number(trees) || Number.POSITIVE_INFINITY, Number.MAX_SAFE_INTEGER);
