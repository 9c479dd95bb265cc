// Loads the engine in Node.js.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { instantiate } from "./instantiate.ts";
import type { Engine } from "./types.ts";

export async function loadEngine(): Promise<Engine> {
  return instantiate(await readFile(createRequire(import.meta.url).resolve("#wasm/engine.wasm")));
}
