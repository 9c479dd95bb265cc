// Builds the command line and the library's two entries, with the package's dependencies left in node_modules.
import { rmSync } from "node:fs";
import { defineConfig } from "vite";
import { patches } from "../build/patches.ts";

for (const folder of ["dist/cli", "dist/engine"]) rmSync(folder, { recursive: true, force: true });

export default defineConfig({
  publicDir: false,
  plugins: [patches()],
  // Only `--format` uses these, and the site has their licences already.
  ssr: { noExternal: ["d3-hierarchy", "@viz-js/viz", "railroad-diagrams"] },
  build: {
    ssr: true,
    outDir: "dist",
    emptyOutDir: false,
    target: "node20",
    rolldownOptions: {
      input: {
        "cli/sentential": "web/cli/main.ts",
        "engine/node": "web/engine/node.ts",
        "engine/browser": "web/engine/browser.ts",
      },
      output: { entryFileNames: "[name].js", chunkFileNames: "engine/[name]-[hash].js" },
    },
  },
});
