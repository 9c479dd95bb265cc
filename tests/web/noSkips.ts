// A Vitest reporter that fails the run if a test was skipped while SENTENTIAL_NO_SKIPS is set, as it is in CI.
import type { Reporter } from "vitest/node";

export const noSkips: Reporter = {
  onTestRunEnd(modules) {
    if (!process.env.SENTENTIAL_NO_SKIPS) return;
    for (const test of modules.flatMap(({ children }) => [...children.allTests("skipped")])) {
      console.error(`No test may be skipped: ${test.module.relativeModuleId} ${test.fullName}`);
      process.exitCode = 1;
    }
  },
};
