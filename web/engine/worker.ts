// The Web Worker that holds one engine and answers the requests of an EngineClient.
import { expose } from "comlink";
import { loadEngine } from "./browser.ts";
import type { Reply, Request } from "./types.ts";

const engine = loadEngine();

const api = {
  call: async (request: Request): Promise<Reply> => (await engine).call(request),
};

export type WorkerApi = typeof api;

expose(api);
