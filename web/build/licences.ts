// Writes licences.txt: every npm package in the bundle, then what is compiled into the engine and Graphviz.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

export function licenceNotices(): Plugin {
  const read = (...path: string[]) => readFileSync(join(...path), "utf8").trim();
  const packageNotice = (folder: string) => {
    const { name, version, main } = JSON.parse(read(folder, "package.json"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    // A package without a licence file may have its notice in the comment that opens its source.
    const notice = file
      ? read(folder, file)
      : read(folder, main).match(/^\/\*(.*?licensed under.*?)\*\//s)?.[1];
    if (!notice) throw new Error(`${name} is bundled but has no licence notice.`);
    return `${name} ${version}\n\n${notice.trim()}`;
  };
  return {
    name: "licence-notices",
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => id.match(/^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/)?.[0] ?? [],
      );
      const engine = join(import.meta.dirname, "../app/licences");
      const notices = [
        "Sentential's site includes the software and fonts below.",
        ...[...new Set(folders)].sort().map(packageNotice),
        ...readdirSync(engine).map((file) => read(engine, file)),
      ];
      const source = `${notices.join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
      this.emitFile({ type: "asset", fileName: "licences.txt", source });
    },
  };
}
