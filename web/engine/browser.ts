// Loads the engine in a page or a worker.
import { instantiate } from "./instantiate.ts";
import type { Engine } from "./types.ts";

export async function loadEngine(): Promise<Engine> {
  const response = await fetch(new URL("../../build/wasm/engine.wasm", import.meta.url));
  if (!response.ok) throw new Error(`The engine could not be loaded (HTTP ${response.status}).`);
  return instantiate(await response.arrayBuffer());
}
