// Phrase-level recovery where no repair may exist: on tables with conflicts, and on grammars with no sentence.
import { expect, test } from "vitest";
import { ask } from "./engines.ts";

test("phrase-level recovery ends on seeded random grammars, and accepts only what the plain parser does", () => {
  let seed = 1;
  const below = (bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  const pick = (list) => list[below(list.length)];
  const some = (most, list) => Array.from({ length: below(most + 1) }, () => pick(list)).join(" ");
  let recovered = 0;
  for (let round = 0; round < 80; round++) {
    const symbols = ["a", "b", "c", "A", "B", ...(round % 3 === 0 ? ["error"] : [])];
    const routine = () =>
      `%recover ${pick(["A", "B", 0, 1, 2])} ${pick(["a", "b", "$"])} ${pick(["skip", "pop", "insert a", "replace b"])}`;
    const grammar = [
      routine(),
      routine(),
      routine(),
      ...["A", "B"].map((lhs) => `${lhs} -> ${some(3, symbols)} | ${some(3, symbols)}`),
    ].join("\n");
    const input = some(9, ["a", "b", "c", "?"]);
    for (const method of ["ll1", "lr0", "lalr1"]) {
      const plain = ask("parse", grammar, { method, input, count: 0 });
      const result = ask("parse", grammar, { method, input, count: 0, recovery: "phrase" });
      expect(result.accepted, grammar).toBe(plain.accepted);
      expect(result.stepCount, grammar).toBeLessThan(100_000);
      expect(result.errors[0]?.position, grammar).toBe(plain.errors[0]?.position);
      if (result.stepCount > plain.stepCount) recovered++;
    }
  }
  expect(recovered).toBeGreaterThan(100);
});
