// The query cache: one entry for each request that some part of the page is watching.
//
// Equal requests share an entry, and so reach the engine once. An entry that loses its last watcher is dropped,
// and its work is cancelled. The cache knows nothing of Preact; useQuery.ts and usePages.ts connect the two.
import type { Outcome } from "../../engine/client.ts";
import type { Op, Request } from "../../engine/types.ts";
import { isEqual, reuseUnchanged } from "./structure.ts";

/** An engine that answers one request at a time, in order. */
export interface QueuedEngine {
  call(request: Request, abort: AbortSignal): Promise<Outcome>;
}

/** The fields of a request that say which grammar it is about. */
const GRAMMAR_FIELDS = ["grammar", "notation", "conventions", "lexer"] as const;
export type GrammarFields = Pick<Request, (typeof GRAMMAR_FIELDS)[number]>;

export interface Watcher {
  /** Called when the reply has come, unless it was already there when watching began. */
  onReply(): void;
  /** The reply that is on show meanwhile. The parts of it that do not change keep their identity. */
  previous?: Outcome;
  /** Whether the reply is on the screen, and so worth prefetching. By default it is. */
  isVisible?(): boolean;
}

export interface Watch<O extends Op> {
  /** Undefined until the reply has come. */
  outcome(): Outcome<O> | undefined;
  stop(): void;
}

interface Entry {
  request: Request;
  engine: QueuedEngine;
  watchers: Set<Watcher>;
  previous?: Outcome;
  /** Set once the request has been sent. */
  abort?: AbortController;
  outcome?: Outcome;
  /** Whether the reply has come, but is still held back from the watchers. */
  isHeld?: boolean;
  /** Whether the engine spent more than SLOW_MS on it. */
  wasSlow?: boolean;
  /** The same question about the text that is being read. */
  prefetched?: Entry;
}

const SLOW_MS = 50;

/**
 * Drawing after each reply would delay the engine's next request. So while an engine has more to answer, its
 * replies are held back and then announced together. None is held for more frames than this.
 */
const HELD_FRAMES = 3;

/** Such an outcome says nothing about the request, so a new watcher asks again. */
const wasInterrupted = ({ outcome }: Entry): boolean =>
  outcome?.ok === false && (outcome.error.code === "stopped" || outcome.error.code === "crashed");

export class QueryCache {
  /** Oldest first. A search is quicker here than a key, which would copy texts of megabytes. */
  #entries: Entry[] = [];
  #isSyncDue = false;
  readonly #lastReplyTimes = new Map<QueuedEngine, number>();
  readonly #engineFor: (op: Op) => QueuedEngine;

  constructor(engineFor: (op: Op) => QueuedEngine) {
    this.#engineFor = engineFor;
  }

  /** Safe to call while drawing: the request is sent afterwards, in a microtask. */
  watch<O extends Op>(request: Request<O>, watcher: Watcher): Watch<O> {
    const entry = this.#entryFor(request as Request, watcher.previous);
    entry.watchers.add(watcher);
    this.#syncSoon();
    return {
      outcome: () => (entry.isHeld ? undefined : (entry.outcome as Outcome<O> | undefined)),
      stop: () => {
        entry.watchers.delete(watcher);
        this.#syncSoon();
      },
    };
  }

  /**
   * Asks the questions that are watched for the grammar `from` about `to` as well, while `to` is still being read.
   * A view's parts ask in a chain, each once the part around it has its reply. With the whole chain prefetched,
   * the view is drawn in one pass.
   *
   * The edit may make a question pointless, and a slow one would then hold up the rest. So of the slow questions,
   * only the oldest in each engine is prefetched: that is the one with which its view begins.
   */
  prefetch(from: GrammarFields, to: GrammarFields): void {
    const engines = new Set<QueuedEngine>();
    for (const entry of [...this.#entries]) {
      const { request, engine, watchers, outcome, wasSlow } = entry;
      entry.prefetched = undefined;
      if (GRAMMAR_FIELDS.some((key) => request[key] !== from[key])) continue;
      if (![...watchers].some(({ isVisible }) => isVisible?.() ?? true)) continue;
      if (!engines.has(engine) || (outcome && !wasSlow)) {
        entry.prefetched = this.#entryFor({ ...request, ...to }, outcome);
      }
      engines.add(engine);
    }
    this.#sync();
  }

  /** For when the new text proves unreadable. */
  cancelPrefetch(): void {
    for (const entry of this.#entries) entry.prefetched = undefined;
    this.#sync();
  }

  #entryFor(request: Request, previous: Outcome | undefined): Entry {
    const known = this.#entries.find(
      (entry) => entry.request.op === request.op && !wasInterrupted(entry) && isEqual(entry.request, request),
    );
    if (known) return known;
    const entry: Entry = { request, engine: this.#engineFor(request.op), watchers: new Set(), previous };
    this.#entries.push(entry);
    return entry;
  }

  /** The delay lets an entry pass from one component to another within a drawing. */
  #syncSoon(): void {
    if (!this.#isSyncDue) queueMicrotask(() => this.#sync());
    this.#isSyncDue = true;
  }

  /** Cancels the requests that nobody wants any more, and then sends the new ones. */
  #sync(): void {
    this.#isSyncDue = false;
    const watched = this.#entries.filter(({ watchers }) => watchers.size > 0);
    const wanted = new Set(watched.flatMap((entry) => [entry, entry.prefetched]));
    for (const entry of this.#entries) if (!wanted.has(entry)) entry.abort?.abort();
    this.#entries = this.#entries.filter((entry) => wanted.has(entry));
    for (const entry of this.#entries) if (!entry.abort) void this.#send(entry);
  }

  async #send(entry: Entry): Promise<void> {
    const { engine } = entry;
    const sent = performance.now();
    entry.abort = new AbortController();
    const outcome = await engine.call(entry.request, entry.abort.signal);
    if (entry.abort.signal.aborted) return;
    // Until the engine's previous reply, this request was only waiting in the queue.
    const began = Math.max(sent, this.#lastReplyTimes.get(engine) ?? 0);
    this.#lastReplyTimes.set(engine, performance.now());
    entry.wasSlow = performance.now() - began > SLOW_MS;
    entry.outcome = reuseUnchanged(entry.previous, outcome);
    entry.previous = undefined;
    entry.isHeld = true;
    if (this.#entries.some((other) => other.engine === engine && !other.outcome)) {
      for (let frame = 0; frame < HELD_FRAMES && entry.isHeld; frame++)
        await new Promise(requestAnimationFrame);
    }
    if (entry.isHeld) this.#announce(engine);
  }

  #announce(engine: QueuedEngine): void {
    const held = this.#entries.filter((entry) => entry.engine === engine && entry.isHeld);
    for (const entry of held) entry.isHeld = false;
    for (const { watchers } of held) for (const { onReply } of [...watchers]) onReply();
  }
}
