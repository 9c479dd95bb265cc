// The page's three engine workers: which one takes a request, what each is running, and how to stop and retry.
import { signal } from "@preact/signals";
import type { View } from "../../core/catalog.ts";
import { EngineClient } from "../../engine/client.ts";
import type { Op, Request } from "../../engine/types.ts";
import { isFramed } from "../store/framed.ts";
import { state } from "../store/state.ts";

/** The requests that are running now, by the name of their worker. */
export const running = signal<Record<string, Request | undefined>>({});

// With a worker each, a slow table holds up neither the colours in the editor nor the verdicts.
const WORKER_NAMES = ["text", "verdicts", "views"] as const;

type WorkerName = (typeof WORKER_NAMES)[number];

const workers: Partial<Record<WorkerName, EngineClient>> = {};

const STARTER_VIEWS: readonly View[] = ["overview", "sets", "table", "parse"];

const VERDICT_OPS: readonly Op[] = ["classify", "ambiguity", "compare", "expectations", "splits"];

let opensSmall: boolean | undefined;

/**
 * Whether the workers begin with the starter module. Any other view needs the full engine, and should not wait
 * for both.
 */
function startsSmall(): boolean {
  opensSmall ??= STARTER_VIEWS.includes(state.peek().view.tab);
  return opensSmall;
}

function workerNamed(name: WorkerName): EngineClient {
  workers[name] ??= new EngineClient((request) => {
    running.value = { ...running.peek(), [name]: request };
  }, startsSmall);
  return workers[name];
}

export function startEngines(): void {
  // A lesson may have ten frames, and most of them never need a verdict.
  for (const name of WORKER_NAMES) if (!isFramed || name !== "verdicts") workerNamed(name);
}

export function engineFor(op: Op): EngineClient {
  if (op === "read") return workerNamed("text");
  return workerNamed(VERDICT_OPS.includes(op) ? "verdicts" : "views");
}

export function stopAll(): void {
  for (const engine of Object.values(workers)) engine.stop();
}

/** Counts the presses of "Run again". Every query depends on it, and so an interrupted one is asked again. */
export const retries = signal(0);

export function retry(): void {
  retries.value += 1;
}
