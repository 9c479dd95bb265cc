// Builds the playground into dist/site: static files that work from any folder of any host.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vite";

const root = join(import.meta.dirname, "web/app");

/** The page may load only its own files. CodeMirror writes its styles inline. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
].join("; ");

function contentSecurityPolicy(): Plugin {
  return {
    name: "content-security-policy",
    apply: "build",
    transformIndexHtml: () => [
      { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
    ],
  };
}

/** Writes licences.txt: every npm package in the bundle, then what is compiled into the engine and Graphviz. */
function licenceNotices(): Plugin {
  const read = (...path: string[]) => readFileSync(join(...path), "utf8").trim();
  const packageNotice = (folder: string) => {
    const { name, version } = JSON.parse(read(folder, "package.json"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled but has no licence file.`);
    return `${name} ${version}\n\n${read(folder, file)}`;
  };
  return {
    name: "licence-notices",
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => id.match(/^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/)?.[0] ?? [],
      );
      const engine = join(root, "licences");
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

export default defineConfig({
  root,
  base: "./",
  plugins: [contentSecurityPolicy(), licenceNotices()],
  worker: { format: "es" },
  build: {
    outDir: join(import.meta.dirname, "dist/site"),
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 700,
  },
});
