// The Web Worker that holds one engine and answers the requests of an EngineClient.
import { expose } from "comlink";
import { loadEngine } from "./browser.ts";
import { type Download, download } from "./download.ts";
import { requestText } from "./instantiate.ts";
import type { Engine, Request } from "./types.ts";

let load: () => Promise<Engine>;
let early: Promise<Engine | undefined>;
let engine: Engine | undefined;

const api = {
  /** Comes before any call. If loading fails now, the first call tries again and reports why. */
  start(throughPage: Download): void {
    load = () => loadEngine((url) => (url.startsWith("data:") ? download(url) : throughPage(url)));
    early = load().catch(() => undefined);
  },

  /** The reply stays text, which the page parses sooner than it would take a copy of the object. */
  async call(request: Request): Promise<string> {
    engine ??= (await early) ?? (await load());
    return engine.callText(requestText(request));
  },
};

export type WorkerApi = typeof api;

expose(api);
