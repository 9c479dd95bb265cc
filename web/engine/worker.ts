// The Web Worker that holds one engine and answers the requests of an EngineClient.
import { expose } from "comlink";
import { loadEngine } from "./browser.ts";
import type { Engine, Reply, Request } from "./types.ts";

// Loading starts before any request comes. If that fails, the request tries again and reports why.
const early = loadEngine().catch(() => undefined);
let engine: Engine | undefined;

const api = {
  async call(request: Request): Promise<Reply> {
    engine ??= (await early) ?? (await loadEngine());
    return engine.call(request);
  },
};

export type WorkerApi = typeof api;

expose(api);
