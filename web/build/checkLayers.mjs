// Fails if a file under web/ imports from a layer above its own, or if one view imports another.
// scripts/lint runs it from the project's root. docs/architecture.md describes the layers.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Lowest first. Each folder may import from those before it. `app` stands for the files directly in it. */
const SHARED = ["engine", "core", "export"];
const PAGE = [
  ...["embed", "offline", "app/styles", "app/store", "app/queries", "app/persistence", "app/actions"],
  ...["app/ui", "app/editor", "app/dialogs", "app/views", "app/shell", "app/embed", "app/lesson", "app"],
];
const STACKS = [
  [...SHARED, ...PAGE],
  [...SHARED, "build", "cli"],
];

const RELATIVE_IMPORT = /\b(?:from |import |import\()"(\.[^"?]*)/g;

const layerOf = (file) => /^app\/[^/]+(?=\/)|^[^/]+/.exec(file)[0];
const viewOf = (file) => /^app\/views\/([^/]+)\//.exec(file)?.[1];

function objection(file, imported) {
  const [from, to] = [layerOf(file), layerOf(imported)];
  const isBelow = (stack) => stack.includes(to) && stack.indexOf(to) <= stack.indexOf(from);
  if (!STACKS.some(isBelow)) return `web/${from} may not import from web/${to}`;
  const isOtherView = viewOf(file) && to === from && viewOf(imported) !== viewOf(file);
  return isOtherView ? "a view may not import another" : undefined;
}

for (const file of readdirSync("web", { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
  for (const [, path] of readFileSync(join("web", file), "utf8").matchAll(RELATIVE_IMPORT)) {
    const imported = join(dirname(file), path);
    const message = imported.startsWith("..") ? undefined : objection(file, imported);
    if (!message) continue;
    console.error(`web/${file} imports ${path}: ${message}.`);
    process.exitCode = 1;
  }
}
