// Builds the command line for Node.js, with its dependencies left in node_modules.
import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    ssr: "web/cli/main.ts",
    outDir: "dist/cli",
    target: "node20",
    rollupOptions: { external: [/^#wasm\//], output: { entryFileNames: "sentential.js" } },
  },
});
