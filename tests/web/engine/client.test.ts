// The worker client's queue, cancelling and restarting, with workers that answer only when a test says so.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { EngineClient } from "../../../web/engine/client.ts";

const { FakeWorker, workers } = vi.hoisted(() => {
  const workers = [];
  class FakeWorker extends EventTarget {
    calls = [];
    terminate = vi.fn();
    start = vi.fn();

    constructor() {
      super();
      workers.push(this);
    }

    call(request) {
      return new Promise((resolve, reject) => {
        const answer = () => resolve(JSON.stringify({ ok: true, grammar: request.grammar }));
        this.calls.push({ grammar: request.grammar, answer, reject });
      });
    }

    get asked() {
      return this.calls.map(({ grammar }) => grammar);
    }
  }
  return { FakeWorker, workers };
});

vi.mock("../../../web/engine/worker.ts?worker", () => ({ default: FakeWorker }));
vi.mock("comlink", () => ({ wrap: (worker) => worker, proxy: (value) => value }));

const STOPPED = { ok: false, error: { code: "stopped" } };
const crash = (words) => ({ ok: false, error: { code: "crashed", message: expect.stringContaining(words) } });
const errorEvent = (message?) => Object.assign(new Event("error", { cancelable: true }), { message });

/** Lets promises settle, without moving the fake clock. */
const settle = () => vi.advanceTimersByTimeAsync(0);

let client: EngineClient;
let reported: (string | undefined)[];
let startsSmall: boolean;

const read = (grammar: string, signal?: AbortSignal) => client.call({ op: "read", grammar }, signal);

beforeEach(() => {
  vi.useFakeTimers();
  workers.length = 0;
  reported = [];
  startsSmall = true;
  client = new EngineClient(
    (request) => reported.push(request?.grammar),
    () => startsSmall,
  );
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("requests run one at a time, in order, and each gets its own reply", async () => {
  const replies = [read("a"), read("b")];
  expect(workers[0].asked).toEqual(["a"]);
  workers[0].calls[0].answer();
  await settle();
  workers[0].calls[1].answer();
  expect(await Promise.all(replies)).toEqual([
    { ok: true, grammar: "a" },
    { ok: true, grammar: "b" },
  ]);
  expect(reported).toEqual(["a", "b", undefined]);
});

test("a reply does not wait for a slow request behind it", async () => {
  const delivered = vi.fn();
  read("quick").then(delivered);
  read("slow");
  workers[0].calls[0].answer();
  await vi.runAllTimersAsync();
  expect(delivered).toHaveBeenCalledWith({ ok: true, grammar: "quick" });
});

test("a request that is cancelled before its turn never reaches the worker", async () => {
  const controller = new AbortController();
  const replies = [read("early", AbortSignal.abort()), read("a"), read("waiting", controller.signal)];
  controller.abort();
  await vi.runAllTimersAsync();
  workers[0].calls[0].answer();
  expect(await Promise.all(replies)).toMatchObject([STOPPED, { ok: true }, STOPPED]);
  expect(workers[0].asked).toEqual(["a"]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a cancelled request that ends soon leaves the worker and its caches alive", async () => {
  const controller = new AbortController();
  const cancelled = read("a", controller.signal);
  read("b");
  controller.abort();
  expect(await cancelled).toMatchObject(STOPPED);
  workers[0].calls[0].answer();
  await vi.runAllTimersAsync();
  expect(workers[0].asked).toEqual(["a", "b"]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a cancelled request that runs on ends its worker, and a new one takes the rest", async () => {
  const controller = new AbortController();
  read("a", controller.signal);
  const next = read("b");
  controller.abort();
  await vi.runAllTimersAsync();
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(workers[1].asked).toEqual(["b"]);
  workers[1].calls[0].answer();
  expect(await next).toEqual({ ok: true, grammar: "b" });
});

test("stop ends the running request and all that wait", async () => {
  const replies = [read("a"), read("b")];
  client.stop();
  expect(await Promise.all(replies)).toMatchObject([STOPPED, STOPPED]);
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(reported).toEqual(["a", undefined]);
});

test("stop leaves an idle worker alone", () => {
  client.stop();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a call that throws fails with its cause, and the next request gets a new worker", async () => {
  const failed = read("a");
  read("b");
  workers[0].calls[0].reject(new Error("Uncaught RuntimeError: unreachable."));
  expect(await failed).toEqual(crash("The engine failed: unreachable. Your work is intact"));
  expect(workers[1].asked).toEqual(["b"]);
});

test("a worker that cannot load is not started again until the next request", async () => {
  const failed = read("a");
  const event = errorEvent();
  workers[0].dispatchEvent(event);
  expect(await failed).toEqual(crash("could not be started"));
  expect(event.defaultPrevented).toBe(true);
  await vi.runAllTimersAsync();
  expect(workers).toHaveLength(1);
  read("b");
  expect(workers[1].asked).toEqual(["b"]);
});

test("late replies and errors from a replaced worker are ignored", async () => {
  read("a");
  client.stop();
  const next = read("b");
  read("c");
  workers[0].calls[0].answer();
  workers[0].dispatchEvent(errorEvent("late"));
  await settle();
  expect(workers[1].asked).toEqual(["b"]);
  workers[1].calls[0].answer();
  await vi.runAllTimersAsync();
  expect(await next).toEqual({ ok: true, grammar: "b" });
});

test("each new worker is told whether to begin with the starter module", () => {
  read("a");
  client.stop();
  startsSmall = false;
  read("b");
  expect(workers.map(({ start }) => start.mock.calls[0][1])).toEqual([true, false]);
});

test("all workers share one download of a file, and a failed download is tried again", async () => {
  const fetch = vi.fn();
  fetch.mockResolvedValueOnce(new Response("", { status: 503 })).mockResolvedValueOnce(new Response("wasm"));
  vi.stubGlobal("fetch", fetch);
  new EngineClient(vi.fn(), () => false);
  const [first, second] = workers.map(({ start }) => start.mock.calls[0][0]);
  await expect(first("engine.wasm")).rejects.toThrow("HTTP 503");
  expect(await first("engine.wasm")).toBe(await second("engine.wasm"));
  expect(fetch).toHaveBeenCalledTimes(2);
});
