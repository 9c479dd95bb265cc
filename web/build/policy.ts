// The Content-Security-Policy that each page carries.
import type { Plugin } from "vite";

/** A page may load only its own files, and runs no inline script or style. docs/hosting.md quotes this. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const PLACE = "<title>";

export function contentSecurityPolicy(): Plugin {
  return {
    name: "content-security-policy",
    apply: "build",
    // The policy binds only what follows it. embed.html's first script has to come before: in a sandboxed
    // frame WebKit lets 'self' match nothing, and that script is the one that leaves such a frame.
    transformIndexHtml: {
      order: "pre",
      handler(html, { filename }) {
        if (!html.includes(PLACE)) throw new Error(`${filename} has no ${PLACE} to put its policy before.`);
        return html.replace(
          PLACE,
          `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    ${PLACE}`,
        );
      },
    },
  };
}
