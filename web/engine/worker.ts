// The Web Worker that holds one engine and answers the requests of an EngineClient.
import { expose } from "comlink";
import { loadEngine } from "./browser.ts";
import { type Download, download } from "./download.ts";
import type { LoadedEngine } from "./instantiate.ts";
import { loadStarter, STARTER_OPS } from "./starter.ts";
import type { Request } from "./types.ts";

let fetchBytes: Download;
let usesStarter: boolean;
let engine: Promise<LoadedEngine | undefined>;

// sentential.html, the "single" build, embeds the full engine, so it leaves out the starter module.
const load = (): Promise<LoadedEngine> =>
  import.meta.env.MODE !== "single" && usesStarter ? loadStarter(fetchBytes) : loadEngine(fetchBytes);

const api = {
  /** Has to be called before `call`. If loading fails now, the first call tries again and reports why. */
  start(downloadThroughPage: Download, startsSmall: boolean): void {
    fetchBytes = (url) => (url.startsWith("data:") ? download(url) : downloadThroughPage(url));
    usesStarter = startsSmall && import.meta.env.MODE !== "single";
    engine = load().catch(() => undefined);
  },

  /** Returns the reply as JSON text. Parsing that in the page is quicker than copying an object between threads. */
  async call(request: Request): Promise<string> {
    const needsFullEngine = usesStarter && !STARTER_OPS.includes(request.op);
    if (needsFullEngine) usesStarter = false;
    const loaded = (!needsFullEngine && (await engine)) || (await load());
    engine = Promise.resolve(loaded);
    const reply = loaded.answer(request);
    if (reply !== "" || !usesStarter) return reply;
    // The text may be in a notation whose reader only the full engine has.
    usesStarter = false;
    engine = Promise.resolve(undefined);
    return api.call(request);
  },
};

export type WorkerApi = typeof api;

expose(api);
