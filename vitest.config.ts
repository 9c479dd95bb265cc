// The tests that run in Node.js, on the WebAssembly build.
import { defineConfig } from "vitest/config";
import { noSkips } from "./tests/web/noSkips.ts";

/** The tests that `scripts/test quick` leaves out. */
const THOROUGH = [
  // These need the native build, most of them to repeat a sample of their random requests under the sanitizers.
  "engine/{builds,augmented,automata,conflicts,diagrams,earley,languages,marking,operators,practice-random,prefer,reasons}",
  // These need other programs, such as Bison, a C++ compiler, pdflatex or npm.
  "engine/{prefer-bison,generated,generated-lr}",
  "export/*",
  "cli/{export,package,workbench}",
  // These use very large grammars.
  "engine/{corpus,dropped-rules,extremes}",
].map((names) => `tests/web/${names}.test.ts`);

// Under the sanitizers, the native engine takes minutes over the cases that spend a whole budget.
const testTimeout = 600_000;

export default defineConfig({
  test: {
    globalSetup: "tests/web/engine/generateSchema.ts",
    reporters: ["default", noSkips],
    maxWorkers: "100%",
    projects: [
      {
        test: { name: "quick", include: ["tests/web/**/*.test.ts"], exclude: THOROUGH, testTimeout: 120_000 },
      },
      { test: { name: "thorough", include: THOROUGH, testTimeout } },
    ],
  },
});
