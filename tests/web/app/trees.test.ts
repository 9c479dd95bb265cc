// The number of trees, in words.
import { expect, test } from "vitest";
import { treeCount } from "../../../web/core/wording/trees.ts";

test.each([
  ["1", "1 tree"],
  ["16796", "16,796 trees"],
  ["infinite", "infinitely many trees"],
  [`314${"0".repeat(400)}`, "about 3.1 × 10⁴⁰² trees"],
  ["9".repeat(20), "about 1.0 × 10²⁰ trees"],
])("%s", (trees, words) => expect(treeCount(trees)).toBe(words));
