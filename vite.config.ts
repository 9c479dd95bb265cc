// Builds the playground into dist/site: static files that work from any folder of any host.
// With `--mode single` it adds sentential.html, which is the same in one file.
import { join } from "node:path";
import { defineConfig, type UserConfig } from "vite";
import { classicScripts } from "./web/build/classicScripts.ts";
import { licenceNotices } from "./web/build/licences.ts";
import { serviceWorker } from "./web/build/offline.ts";
import { patches } from "./web/build/patches.ts";
import { contentSecurityPolicy } from "./web/build/policy.ts";
import { singleFile } from "./web/build/singleFile.ts";

const root = join(import.meta.dirname, "web/app");
const build = {
  outDir: join(import.meta.dirname, "dist/site"),
  // docs/playground.md and shell/Unsupported.tsx name the same.
  target: ["chrome111", "edge111", "firefox121", "safari16.4", "ios16.4"],
  modulePreload: { polyfill: false },
  reportCompressedSize: false,
};

const site: UserConfig = {
  plugins: [patches(), contentSecurityPolicy(), classicScripts(), licenceNotices(), serviceWorker()],
  build: {
    ...build,
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      input: ["index", "embed", "lesson"].map((page) => join(root, `${page}.html`)),
      output: {
        codeSplitting: {
          groups: [
            // All that the lesson needs.
            { name: "offline", test: /web.offline|modulepreload/ },
            // One style sheet, so that its order does not depend on which view was opened first.
            { name: "styles", test: /web.app.(?!lesson|embed).*\.css$/ },
            // What the playground and an embed both start with is one file, not a dozen.
            { name: "common", tags: ["$initial"], minShareCount: 2 },
          ],
        },
      },
    },
  },
};

const single: UserConfig = {
  plugins: [patches(), licenceNotices(), singleFile()],
  build: {
    ...build,
    emptyOutDir: false,
    copyPublicDir: false,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: { output: { codeSplitting: false } },
  },
};

export default defineConfig(({ mode }) => ({
  root,
  base: "./",
  // A page without an origin can start only classic workers.
  worker: { format: mode === "single" ? "iife" : "es", plugins: () => [patches()] },
  ...(mode === "single" ? single : site),
}));
