// Writes sw.js: the service worker, with the list of the files that it keeps and a name for this release.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

const WORKER = join(import.meta.dirname, "../offline/worker.ts");

export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    enforce: "post",
    async generateBundle(_, bundle) {
      const hash = createHash("sha256");
      for (const file of Object.values(bundle)) hash.update(file.type === "chunk" ? file.code : file.source);
      const release = { name: hash.digest("hex").slice(0, 12), files: [...Object.keys(bundle), "icon.svg"] };
      const { code } = await transformWithOxc(readFileSync(WORKER, "utf8"), WORKER);
      const source = `const RELEASE = ${JSON.stringify(release)};\n${code.replace("export {};", "")}`;
      this.emitFile({ type: "asset", fileName: "sw.js", source });
    },
  };
}
