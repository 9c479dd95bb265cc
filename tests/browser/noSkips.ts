// A Playwright reporter that fails the run if a test was skipped while SENTENTIAL_NO_SKIPS is set, as it is in CI.
import type { Reporter, Suite } from "@playwright/test/reporter";

export default class NoSkips implements Reporter {
  #suite?: Suite;

  printsToStdio = () => false;

  onBegin(_config: unknown, suite: Suite): void {
    this.#suite = suite;
  }

  async onEnd() {
    const skipped = this.#suite?.allTests().filter((test) => test.outcome() === "skipped") ?? [];
    if (!process.env.SENTENTIAL_NO_SKIPS || skipped.length === 0) return undefined;
    for (const test of skipped) console.error(`No test may be skipped: ${test.titlePath().join(" ").trim()}`);
    return { status: "failed" as const };
  }
}
