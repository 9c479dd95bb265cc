// Loads the engine in a page or a worker.
import wasmUrl from "#wasm/engine.wasm?url";
import { instantiate } from "./instantiate.ts";
import type { Engine } from "./types.ts";

export async function loadEngine(): Promise<Engine> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The engine could not be loaded (HTTP ${response.status}).`);
  return instantiate(await response.arrayBuffer());
}
