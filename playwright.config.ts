// Runs tests/browser in the system's Chromium, against the built site served on loopback.
import { defineConfig } from "@playwright/test";
import { findBrowser } from "./tests/browser/browsers.ts";

const port = Number(process.env.SENTENTIAL_TEST_PORT ?? 4719);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // A second try would hide a race.
  retries: 0,
  reporter: [["list"], ["./tests/browser/noSkips.ts"]],
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    // Only the test of working offline needs a service worker.
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      // Undefined leaves the choice to Playwright, which looks for a browser that it installed.
      // The headless shell is Chromium without the browser's own windows, and takes half the time.
      executablePath: findBrowser("CHROMIUM", [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
      ]),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
  webServer: { command: `scripts/sentential serve --port ${port}`, url: baseURL },
});
