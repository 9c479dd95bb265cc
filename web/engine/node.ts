// Loads the engine in Node.js.
import { readFile } from "node:fs/promises";
import glue from "#wasm/engine.mjs";
import { instantiate } from "./instantiate.ts";
import type { Engine } from "./types.ts";

export type * from "./types.ts";

export async function loadEngine(): Promise<Engine> {
  // This relative path is right both in web/engine and in the bundles of dist/engine and dist/cli.
  return instantiate(glue, await readFile(new URL("../../build/wasm/engine.wasm", import.meta.url)));
}
