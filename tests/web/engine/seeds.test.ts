// Links name seeds, so a seed's grammar may never change. Neither snapshot is ever updated for an existing topic.

import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { engine } from "./engines.ts";

const TABLES = ["ll1", "lr0", "slr1", "lalr1", "lr1", "precedence"];
const GOALS = ["language", "no-left-recursion", "left-factored", "no-epsilon", "chomsky", "ll1", "lr1"];
const TOPICS = [
  { exercise: "sets" },
  ...TABLES.map((method) => ({ exercise: "table", method })),
  { exercise: "leftmost" },
  ...GOALS.map((goal) => ({ exercise: "write", goal })),
];

const invented = (topic, seed) => engine.call({ op: "invent", seed, ...topic });

test("a seed gives the grammar that it always gave", async () => {
  const lines = TOPICS.flatMap((topic) =>
    [1, 2, 2026].map((seed) => JSON.stringify({ ...topic, seed, ...invented(topic, seed) })),
  );
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("../../cases/seeds.txt");
});

// A better transformation may change which candidate suits an exercise for only a few seeds.
test("so do the first 200 seeds of each topic", async () => {
  const lines = TOPICS.map((topic) => {
    const hash = createHash("sha256");
    for (let seed = 0; seed < 200; seed++) hash.update(invented(topic, seed).grammar);
    return `${Object.values(topic).join(" ")} ${hash.digest("hex")}\n`;
  });
  await expect(lines.join("")).toMatchFileSnapshot("../../cases/seed-digests.txt");
});
