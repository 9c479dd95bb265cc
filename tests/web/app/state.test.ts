// The three parts of the page's state, and the flat form that links and stored drafts have.
import { expect, test } from "vitest";
import { type Fields, fieldsOf, stateOf, withFields } from "../../../web/core/state.ts";

const FIELDS: Fields = { grammar: "S -> a", input: "a", method: "ll1", view: "parse", step: 2, seed: 7 };

test("each field goes to its part, and comes back under its released key", () => {
  expect(stateOf(FIELDS)).toEqual({
    document: { grammar: "S -> a", input: "a" },
    view: { tab: "parse", method: "ll1", step: 2 },
    exercises: { seed: 7 },
  });
  expect(fieldsOf(stateOf(FIELDS))).toEqual(FIELDS);
});

test("a change leaves the old state as it was, and shares the parts that stay the same", () => {
  const before = stateOf(FIELDS);
  const after = withFields(before, { step: undefined, input: "a" });
  expect([before.view.step, after.view.step]).toEqual([2, undefined]);
  expect(after.document).toBe(before.document);
  expect(after.exercises).toBe(before.exercises);
});

test("unknown fields of a stored state are ignored", () => {
  const stored = { ...JSON.parse('{"__proto__":{},"toString":1,"later":2}'), ...FIELDS };
  expect(stateOf(stored)).toStrictEqual(stateOf(FIELDS));
});
