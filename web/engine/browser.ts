// Loads the engine in a page or a worker.
import glue from "#wasm/engine.mjs";
import { type Download, download } from "./download.ts";
import { instantiate, type LoadedEngine } from "./instantiate.ts";

export async function loadEngine(fetchBytes: Download = download): Promise<LoadedEngine> {
  return instantiate(glue, await fetchBytes(new URL("../../build/wasm/engine.wasm", import.meta.url).href));
}
