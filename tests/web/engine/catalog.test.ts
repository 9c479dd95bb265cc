// The TypeScript side of the contract lists what the engine has.
import { expect, test } from "vitest";
import * as generated from "../../../web/engine/catalog.generated.ts";
import { ask, engine } from "./engines.ts";
import { checked, TYPED_OPERATIONS } from "./schema.ts";

const { ok: _ok, ...catalog } = engine.call({ op: "catalog" });

test("the generated catalog is the engine's", () => {
  expect({ ...generated }, "Run scripts/catalog.").toEqual(catalog);
});

test("the types have exactly the engine's operations", () => {
  expect(TYPED_OPERATIONS.toSorted()).toEqual(generated.operations.toSorted());
});

test("two LR methods have the same states just if the catalog says so", () => {
  const methods = catalog.methods.filter(({ states }) => states !== null);
  // IELR(1) splits the state after c, and LR(1) those of C too.
  const grammar = "S -> a A d | b B d | a B e | b A e | x C C\nA -> c\nB -> c\nC -> y C | z";
  const movesOf = ({ id }) =>
    JSON.stringify(ask("states", grammar, { method: id }).states.map(({ moves }) => moves));
  const sameness = (key) => methods.map((one) => methods.map((other) => key(one) === key(other)));
  expect(sameness(movesOf)).toEqual(sameness(({ states }) => states));
});

test.each([
  ["an unknown field", { extra: 1 }, "additional properties"],
  ["a missing field", { start: undefined }, "required property 'start'"],
  ["a field of the wrong type", { rules: [{ lhs: 1, rhs: [], from: 0, to: 0 }] }, "lhs must be string"],
  ["an unknown name", { notation: "peg" }, "allowed values"],
])("the schema refuses a reply with %s", (_, change, problem) => {
  expect(() => checked("read", { ...ask("read", "S -> a"), ...change })).toThrow(problem);
});
