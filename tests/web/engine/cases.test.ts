// The requests with known answers in tests/cases/*.jsonl. An expected object may leave keys out, and a
// list has to match in length and order, except under these keys:
// $exact (no other keys), $set (any order), $some and $none (of the elements), $has (a substring),
// $any (of several).
import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { loadStarter, STARTER_OPS } from "../../../web/engine/starter.ts";
import { callNative, engine } from "./engines.ts";

const starter = await loadStarter(async () => readFileSync("build/wasm/starter.wasm"));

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

describe.each(readdirSync("tests/cases").filter((file) => file.endsWith(".jsonl")))("%s", (file) => {
  const cases = readFileSync(`tests/cases/${file}`, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

  test.each(cases)("$name", ({ request, expect: want }) => {
    const reply = engine.call(request);
    expect(fits(want.$any ? want : { ok: true, ...want }, reply), JSON.stringify(reply).slice(0, 2000)).toBe(
      true,
    );
  });

  test("the native engine gives the same replies", () => {
    const requests = cases.map(({ request }) => request);
    expect(callNative(requests)).toEqual(requests.map((request) => engine.call(request)));
  });

  test.each(STARTER_OPS)("the starter module gives the same replies to %s", (op) => {
    const sample = cases.filter((_, at) => at % 5 === 0);
    const requests = sample.map(({ request }) => ({ method: "lalr1", input: "", ...request, op }));
    expect(requests.map(starter.call)).toEqual(requests.map(engine.call));
  });
});
