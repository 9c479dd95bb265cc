// Runs the engine in a Web Worker, one request at a time. A running call cannot be interrupted, so
// cancelling one means ending the worker and starting another.
import { proxy, type Remote, wrap } from "comlink";
import { type Download, download } from "./download.ts";
import type { EngineError, Op, Reply, Request } from "./types.ts";
import type { WorkerApi } from "./worker.ts";
import EngineWorker from "./worker.ts?worker";

/** An error from the engine, or the reason why the engine gave no reply. */
export type Failure = Omit<EngineError, "code"> & { code: EngineError["code"] | "stopped" | "crashed" };

export type Outcome<O extends Op = Op> = Extract<Reply<O>, { ok: true }> | { ok: false; error: Failure };

interface Job {
  request: Request;
  settle(outcome: Outcome): void;
}

/** How long unwanted work may run on. Most of it ends by then, and the worker keeps its caches. */
const GRACE_MS = 250;

const STOPPED: Outcome = { ok: false, error: { code: "stopped", message: "The work was stopped." } };

const downloads = new Map<string, Promise<ArrayBuffer>>();

/** Every worker gets its files through the page, so that each is fetched once whatever the host lets be cached. */
const downloadOnce: Download = (url) => {
  const bytes = downloads.get(url) ?? download(url);
  downloads.set(url, bytes);
  bytes.catch(() => downloads.delete(url));
  return bytes;
};

export class EngineClient {
  #worker?: { thread: Worker; remote: Remote<WorkerApi> };
  #running?: Job;
  #waiting: Job[] = [];
  readonly #onWork: (request: Request | undefined) => void;
  readonly #startsSmall: () => boolean;

  /**
   * `onWork` hears of each request as it starts, and gets `undefined` when there is none left.
   * `startsSmall` tells whether a new worker should begin with the starter module.
   */
  constructor(onWork: (request: Request | undefined) => void, startsSmall: () => boolean) {
    this.#startsSmall = startsSmall;
    this.#onWork = onWork;
    this.#start();
  }

  /** Never rejects. A call that `signal` aborts ends with the code `stopped`. */
  call<O extends Op>(request: Request<O>, signal?: AbortSignal): Promise<Outcome<O>> {
    return new Promise((resolve) => {
      const cancel = () => this.#cancel(job);
      const job: Job = {
        request: request as Request,
        settle(outcome) {
          signal?.removeEventListener("abort", cancel);
          resolve(outcome as Outcome<O>);
        },
      };
      if (signal?.aborted) return job.settle(STOPPED);
      signal?.addEventListener("abort", cancel);
      this.#waiting.push(job);
      if (!this.#running) this.#next();
    });
  }

  /** Ends the running call and all that wait. */
  stop(): void {
    for (const job of this.#waiting.splice(0)) job.settle(STOPPED);
    if (this.#running) this.#abandon(STOPPED);
  }

  #start() {
    const thread = new EngineWorker();
    thread.addEventListener("error", (event) => {
      event.preventDefault(); // The caller is told, so it is no uncaught error of the page.
      if (this.#worker?.thread === thread) this.#abandon(crashed(event.message));
    });
    const remote = wrap<WorkerApi>(thread);
    void remote.start(proxy(downloadOnce), this.#startsSmall());
    this.#worker = { thread, remote };
    return this.#worker;
  }

  #next(): void {
    const job = this.#waiting.shift();
    this.#running = job;
    this.#onWork(job?.request);
    if (!job) return;
    (this.#worker ?? this.#start()).remote.call(job.request).then(
      (reply) => {
        if (this.#running !== job) return;
        this.#next();
        job.settle(JSON.parse(reply));
      },
      (error: unknown) => {
        if (this.#running === job) this.#abandon(crashed(error instanceof Error ? error.message : ""));
      },
    );
  }

  #cancel(job: Job): void {
    job.settle(STOPPED);
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (this.#running !== job) return;
    setTimeout(() => {
      if (this.#running === job) this.#abandon(STOPPED);
    }, GRACE_MS);
  }

  /** The next request starts the new worker, so one that cannot load is not started over and over. */
  #abandon(outcome: Outcome): void {
    this.#worker?.thread.terminate();
    this.#worker = undefined;
    this.#running?.settle(outcome);
    this.#next();
  }
}

function crashed(cause: string | undefined): Outcome {
  const what = cause
    ? `The engine failed: ${cause.replace(/^Uncaught (\w*Error: )?|\.$/g, "")}.`
    : "The engine could not be started.";
  const message = `${what} Your work is intact, and the next try gets a new engine.`;
  return { ok: false, error: { code: "crashed", message } };
}
