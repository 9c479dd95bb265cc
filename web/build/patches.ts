// Two small changes to code that is not ours. The build fails if either no longer applies.
import type { Plugin } from "vite";

const PATCHES = [
  // CodeMirror's styles go in a constructed style sheet, which a policy without 'unsafe-inline' allows.
  { file: /style-mod\/src\/style-mod\.js$/, from: "!root.head && root.adopted", to: "root.adopted" },
  // The glue is always given the engine's bytes. A bundler would pack them again for this unused fallback.
  {
    file: /build\/wasm\/\w+\.mjs$/,
    from: /new URL\(["']\w+\.wasm["'], ?import\.meta\.url\)/g,
    to: '""',
  },
];

export function patches(): Plugin {
  return {
    name: "patches",
    enforce: "pre",
    transform(code, id) {
      const patch = PATCHES.find(({ file }) => file.test(id));
      if (!patch) return null;
      const patched = code.replace(patch.from, patch.to);
      if (patched === code) this.error(`The patch for ${id} no longer applies.`);
      return { code: patched, map: null };
    },
  };
}
