// The query cache, on engines that reply when the test tells them to and a clock that the test sets.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { QueryCache, type Watcher } from "../../../web/app/queries/QueryCache.ts";
import { isEqual, reuseUnchanged } from "../../../web/app/queries/structure.ts";
import type { Outcome } from "../../../web/engine/client.ts";
import type { Op, Request } from "../../../web/engine/types.ts";

const [OLD, NEW] = [{ grammar: "S -> a" }, { grammar: "S -> a b" }];
const STOPPED = { ok: false, error: { code: "stopped", message: "" } };

let calls: { request: Request; abort: AbortSignal; resolve(outcome: Outcome): void }[];
let frames: (() => void)[];
let clock: number;
let cache: QueryCache;

const fakeEngine = () => ({
  call: (request: Request, abort: AbortSignal) =>
    new Promise<Outcome>((resolve) => calls.push({ request, abort, resolve })),
});

beforeEach(() => {
  [calls, frames, clock] = [[], [], 0];
  vi.stubGlobal("requestAnimationFrame", (draw: () => void) => frames.push(draw));
  vi.spyOn(performance, "now").mockImplementation(() => clock);
  const [views, verdicts] = [fakeEngine(), fakeEngine()];
  cache = new QueryCache((op) => (op === "classify" ? verdicts : views));
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const microtasks = () => new Promise(setImmediate);

function watch(op: Op, fields: object = OLD, options: Partial<Watcher> = {}) {
  const onReply = vi.fn();
  return { ...cache.watch({ op, ...fields } as Request, { onReply, ...options }), onReply };
}

async function reply(call: number, outcome: object = { ok: true }, spent = 1) {
  await microtasks();
  clock += spent;
  calls[call]?.resolve(outcome as Outcome);
  await microtasks();
}

async function passFrames(count: number) {
  for (let frame = 0; frame < count; frame++) {
    for (const draw of frames.splice(0)) draw();
    await microtasks();
  }
}

const sentAbout = ({ grammar }: typeof OLD) =>
  calls.filter(({ request }) => request.grammar === grammar).map(({ request }) => request.op);

test("equal requests reach the engine once, whatever the order of their fields", async () => {
  const one = watch("table", { ...OLD, method: "ll1", k: undefined });
  const other = watch("table", { method: "ll1", ...OLD });
  const third = watch("table", { method: "lr0", ...OLD });
  await reply(0, { ok: true, total: 3 });
  await passFrames(3);
  expect(calls).toHaveLength(2);
  expect(one.outcome()).toEqual({ ok: true, total: 3 });
  expect(other.outcome()).toBe(one.outcome());
  expect(third.outcome()).toBeUndefined();
});

test("a later watcher has the reply at once", async () => {
  const first = watch("sets");
  await reply(0);
  expect(watch("sets").outcome()).toBe(first.outcome());
  await microtasks();
  expect(calls).toHaveLength(1);
});

test("a request is cancelled when its last watcher stops, and its reply is ignored", async () => {
  const [one, other] = [watch("sets"), watch("sets")];
  one.stop();
  await microtasks();
  expect(calls[0]?.abort.aborted).toBe(false);
  other.stop();
  await reply(0);
  expect(calls[0]?.abort.aborted).toBe(true);
  expect(other.outcome()).toBeUndefined();
  expect(other.onReply).not.toHaveBeenCalled();
});

test("a request passes from one watcher to the next without being sent again", async () => {
  const first = watch("sets");
  await microtasks();
  first.stop();
  const second = watch("sets");
  await reply(0);
  expect(calls).toHaveLength(1);
  expect(second.onReply).toHaveBeenCalledOnce();
});

test("a refusal is kept, but an interrupted request is sent again", async () => {
  watch("sets");
  watch("table");
  await reply(0, STOPPED);
  await reply(1, { ok: false, error: { code: "limit", message: "" } });
  expect(watch("sets").outcome()).toBeUndefined();
  expect(watch("table").outcome()?.ok).toBe(false);
  await microtasks();
  expect(sentAbout(OLD)).toEqual(["sets", "table", "sets"]);
});

test("replies are announced together when their engine has no more to answer", async () => {
  const [sets, table] = [watch("sets"), watch("table")];
  watch("classify");
  await reply(0);
  await reply(2);
  expect(sets.onReply).not.toHaveBeenCalled();
  expect(sets.outcome()).toBeUndefined();
  await reply(1);
  expect(table.outcome()).toEqual({ ok: true });
  await passFrames(3);
  expect(sets.onReply).toHaveBeenCalledOnce();
  expect(table.onReply).toHaveBeenCalledOnce();
});

test("an endless request holds back an earlier reply for only three frames", async () => {
  const sets = watch("sets");
  watch("table");
  await reply(0);
  await passFrames(2);
  expect(sets.onReply).not.toHaveBeenCalled();
  await passFrames(1);
  expect(sets.onReply).toHaveBeenCalledOnce();
});

test("a prefetched reply is there at once, and shares what is unchanged with the old one", async () => {
  const before = { ok: true, rows: [{ first: ["a"] }, { first: ["b"] }] };
  const old = watch("sets");
  await reply(0, before);
  cache.prefetch(OLD, NEW);
  await reply(1, { ok: true, rows: [{ first: ["a"] }, { first: ["c"] }] });
  old.stop();
  const after = watch("sets", NEW).outcome() as unknown as typeof before;
  expect(after.rows).toEqual([{ first: ["a"] }, { first: ["c"] }]);
  expect(after.rows[0]).toBe(before.rows[0]);
  await microtasks();
  expect(calls).toHaveLength(2);
});

test("of the slow questions, only the oldest in each engine is prefetched", async () => {
  for (const op of ["table", "conflict", "cell", "why", "classify"] as const) watch(op);
  await reply(0, undefined, 1000);
  await reply(1, undefined, 1000);
  // The time that `cell` spent in the queue does not count. `why` and `classify` have no reply yet.
  await reply(2);
  cache.prefetch(OLD, NEW);
  expect(sentAbout(NEW)).toEqual(["table", "cell", "classify"]);
});

test("neither a hidden page nor a question about another grammar is prefetched", async () => {
  watch("steps", OLD, { isVisible: () => false });
  watch("some-tree", { grammar: "T -> t" });
  watch("tokens", { ...OLD, notation: "ebnf" });
  watch("sets");
  for (const call of [0, 1, 2, 3]) await reply(call);
  cache.prefetch(OLD, NEW);
  expect(sentAbout(NEW)).toEqual(["sets"]);
});

test.each<[string, (old: { stop(): void }) => void]>([
  ["the text is unreadable", () => cache.cancelPrefetch()],
  ["a newer text comes", () => cache.prefetch(OLD, { grammar: "S -> a b c" })],
  ["its question is no longer watched", (old) => old.stop()],
])("a prefetch is cancelled when %s", async (_, change) => {
  const old = watch("sets");
  await reply(0);
  cache.prefetch(OLD, NEW);
  expect(calls[1]?.abort.aborted).toBe(false);
  change(old);
  await microtasks();
  expect(calls[1]?.abort.aborted).toBe(true);
});

test("a reply that equals the one on show is that same object", async () => {
  const previous = { ok: true, rows: [[1], [2]] } as unknown as Outcome;
  const next = watch("sets", NEW, { previous });
  await reply(0, structuredClone(previous));
  expect(next.outcome()).toBe(previous);
});

test.each([
  ['{"a":[1,2]}', '{"a":[1]}'],
  ['{"a":[]}', '{"a":{}}'],
  ['{"a":null}', '{"b":null}'],
  ['{"__proto__":{}}', '{"toString":{}}'],
  ['{"__proto__":[1]}', '{"__proto__":[2]}'],
])("%s and %s are told apart, and neither is changed by reuse", (one, other) => {
  for (const [old, fresh] of [
    [one, other],
    [other, one],
  ] as const) {
    expect(isEqual(JSON.parse(old), JSON.parse(fresh))).toBe(false);
    expect(JSON.stringify(reuseUnchanged(JSON.parse(old), JSON.parse(fresh)))).toBe(fresh);
  }
});
