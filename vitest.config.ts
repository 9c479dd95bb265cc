// The tests that run in Node.js, on the WebAssembly build.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["tests/web/**/*.test.ts"], testTimeout: 120_000, maxWorkers: "100%" },
});
