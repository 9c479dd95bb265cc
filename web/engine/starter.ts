// Loads the starter module: a smaller engine, so that a first visit waits for a smaller download. It has only
// the operations that Overview, Sets, Table and Parse need to open.
import glue from "#wasm/starter.mjs";
import { starterOperations } from "./catalog.generated.ts";
import type { Download } from "./download.ts";
import { instantiate, type LoadedEngine } from "./instantiate.ts";
import type { Op } from "./types.ts";

export const STARTER_OPS: readonly Op[] = starterOperations;

export async function loadStarter(download: Download): Promise<LoadedEngine> {
  return instantiate(glue, await download(new URL("../../build/wasm/starter.wasm", import.meta.url).href));
}
