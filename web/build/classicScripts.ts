// Writes the scripts of web/embed, which have fixed names and are no modules.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

const SCRIPTS = { "embed.js": "element.ts", "embed-fallback.js": "fallback.ts" };

export function classicScripts(): Plugin {
  return {
    name: "classic-scripts",
    async generateBundle() {
      for (const [fileName, file] of Object.entries(SCRIPTS)) {
        const path = join(import.meta.dirname, "../embed", file);
        const { code } = await transformWithOxc(readFileSync(path, "utf8"), path);
        const source = `(() => {\n"use strict";\n${code.replace("export {};", "").trim()}\n})();\n`;
        this.emitFile({ type: "asset", fileName, source });
      }
    },
  };
}
