// Loads the engine in a page or a worker.
import { type Download, download } from "./download.ts";
import { instantiate } from "./instantiate.ts";
import type { Engine } from "./types.ts";

export async function loadEngine(fetchBytes: Download = download): Promise<Engine> {
  return instantiate(await fetchBytes(new URL("../../build/wasm/engine.wasm", import.meta.url).href));
}
