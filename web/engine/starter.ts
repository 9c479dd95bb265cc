// The smaller module that a first visit waits for. It answers what Overview, Sets, Table and Parse ask as they open.
import glue from "#wasm/starter.mjs";
import type { Download } from "./download.ts";
import { instantiate, type LoadedEngine } from "./instantiate.ts";
import type { Op } from "./types.ts";

/** engine/api/engine.cpp lists the same. */
export const STARTER_OPS: readonly Op[] = [
  "read",
  "classify",
  "ambiguity",
  "sentences",
  "sets",
  "rule-sets",
  "suffixes",
  "table",
  "conflicts",
  "tokens",
  "parse",
  "steps",
  "tree",
  "derivation",
  "recognize",
  "sets-k",
  "rounds",
  "procedures",
  "operators",
  "chart",
  "recoveries",
];

export async function loadStarter(download: Download): Promise<LoadedEngine> {
  return instantiate(glue, await download(new URL("../../build/wasm/starter.wasm", import.meta.url).href));
}
