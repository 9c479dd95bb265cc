// Folds the page into sentential.html. A file on disk and a sandboxed frame have no origin to load more from.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin, Rolldown } from "vite";

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const textOf = (file: Rolldown.OutputAsset | Rolldown.OutputChunk) =>
  file.type === "chunk" ? file.code : String(file.source);

function fold(html: string, script: string, style: string, notices: string): string {
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    "worker-src blob: data:",
    // The Embed dialog's preview is this same file.
    "frame-src 'self' file:",
    "connect-src data:",
    "font-src data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const icon = readFileSync(join(import.meta.dirname, "../app/public/icon.svg"), "base64");
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n<style>${style}</style>\n`;
  const tail = `<template id="licences">${notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</template>\n<script type="module">${script}</script>\n`;
  const [before, between, after] = html
    .replace(/<script type="module".*?<\/script>|<link rel="stylesheet".*?>/g, "")
    .replace(/href="\.?\/icon\.svg"/, `href="data:image/svg+xml;base64,${icon}"`)
    .split(/(?=<\/head>|<\/body>)/);
  return before + head + between + tail + after;
}

export function singleFile(): Plugin[] {
  return [
    {
      name: "inline-workers",
      enforce: "pre",
      resolveId(id, importer) {
        return id.endsWith("?worker") ? this.resolve(`${id}&inline`, importer) : null;
      },
    },
    {
      name: "single-file",
      enforce: "post",
      generateBundle: {
        // Vite fills in its dynamic imports after even the last plugin's usual turn.
        order: "post",
        handler(_, bundle) {
          const take = (ending: string) => {
            const [name, ...more] = Object.keys(bundle).filter((each) => each.endsWith(ending));
            const file = name && bundle[name];
            if (!file || more.length > 0) this.error(`The page has to come to exactly one ${ending} file.`);
            delete bundle[name];
            return textOf(file);
          };
          // Either would change where the HTML parser ends the script. Both occur in strings alone.
          const script = take(".js").replace(/<(?=\/script|!--)/gi, "\\x3C");
          const source = fold(take(".html"), script, take(".css"), take(".txt"));
          const left = Object.keys(bundle);
          if (left.length > 0) this.error(`These are not folded in: ${left.join(", ")}.`);
          this.emitFile({ type: "asset", fileName: "sentential.html", source });
        },
      },
    },
  ];
}
