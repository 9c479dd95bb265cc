// The Web Worker that holds one engine and answers the requests of an EngineClient.
import { expose } from "comlink";
import { loadEngine } from "./browser.ts";
import { type Download, download } from "./download.ts";
import type { LoadedEngine } from "./instantiate.ts";
import { loadStarter, STARTER_OPS } from "./starter.ts";
import type { Request } from "./types.ts";

let fetchBytes: Download;
let isSmall: boolean;
let engine: Promise<LoadedEngine | undefined>;

// sentential.html has the whole engine at hand, so the starter is not packed into it.
const load = (): Promise<LoadedEngine> =>
  import.meta.env.MODE !== "single" && isSmall ? loadStarter(fetchBytes) : loadEngine(fetchBytes);

const api = {
  /** Comes before any call. If loading fails now, the first call tries again and reports why. */
  start(throughPage: Download, startsSmall: boolean): void {
    fetchBytes = (url) => (url.startsWith("data:") ? download(url) : throughPage(url));
    isSmall = startsSmall && import.meta.env.MODE !== "single";
    engine = load().catch(() => undefined);
  },

  /** The reply stays text, which the page parses sooner than it would take a copy of the object. */
  async call(request: Request): Promise<string> {
    const outgrows = isSmall && !STARTER_OPS.includes(request.op);
    if (outgrows) isSmall = false;
    const loaded = (!outgrows && (await engine)) || (await load());
    engine = Promise.resolve(loaded);
    return loaded.answer(request);
  },
};

export type WorkerApi = typeof api;

expose(api);
