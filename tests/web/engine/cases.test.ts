// The requests with known answers in tests/cases/*.jsonl. An expected object may leave keys out, and a
// list has to match in length and order, except under these keys:
// $exact (no other keys), $set (any order), $some and $none (of the elements), $has (a substring),
// $any (of several).
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { CASE_FILES, readCases } from "./cases.ts";
import { engine } from "./engines.ts";

function fits(want, got) {
  if (want === null || typeof want !== "object") return want === (got ?? null);
  if (got === null || got === undefined) return false;
  if (Array.isArray(want)) return want.length === got.length && want.every((each, at) => fits(each, got[at]));
  const some = (each) => got.some((element) => fits(each, element));
  if ("$any" in want) return want.$any.some((each) => fits(each, got));
  if ("$exact" in want) return isDeepStrictEqual(want.$exact, got);
  if ("$has" in want) return got.toLowerCase().includes(want.$has.toLowerCase());
  if ("$set" in want) return want.$set.length === got.length && want.$set.every(some);
  if ("$some" in want) return some(want.$some);
  if ("$none" in want) return !some(want.$none);
  return Object.entries(want).every(([key, each]) => fits(each, Object.hasOwn(got, key) ? got[key] : null));
}

test("a wrong reply does not fit", () => {
  expect(fits({ a: [1, { $set: ["x", "y"] }] }, { a: [1, ["y", "x"]], b: 2 })).toBe(true);
  expect(fits({ a: [1, { $set: ["x", "y"] }] }, { a: [1, ["y", "z"]] })).toBe(false);
  expect(fits({ a: { $exact: { b: 1 } } }, { a: { b: 1, c: 2 } })).toBe(false);
  expect(fits({ a: [] }, {})).toBe(false);
});

describe.each(CASE_FILES)("%s", (file) => {
  test.each(readCases(file))("$name", ({ request, expect: want }) => {
    const reply = engine.call(request);
    expect(fits(want.$any ? want : { ok: true, ...want }, reply), JSON.stringify(reply).slice(0, 2000)).toBe(
      true,
    );
  });
});
