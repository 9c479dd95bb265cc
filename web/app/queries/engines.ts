// The page's engines, what they are busy with, and how they are stopped and set going again.
import { signal } from "@preact/signals";
import type { View } from "../../core/catalog.ts";
import { EngineClient } from "../../engine/client.ts";
import type { Op, Request } from "../../engine/types.ts";
import { isFramed } from "../store/framed.ts";
import { state } from "../store/state.ts";

/** The requests that are running now, by the name of their lane. */
export const running = signal<Record<string, Request | undefined>>({});

// With a worker each, a slow table holds up neither the colours in the editor nor the verdicts.
const LANES = ["text", "verdicts", "views"] as const;

type Lane = (typeof LANES)[number];

const lanes: Partial<Record<Lane, EngineClient>> = {};

const STARTER_VIEWS: readonly View[] = ["overview", "sets", "table", "parse"];

let opensSmall: boolean | undefined;

/** A link to any other view needs the whole engine at once, and should not wait for two modules. */
function startsSmall(): boolean {
  opensSmall ??= STARTER_VIEWS.includes(state.peek().view.tab);
  return opensSmall;
}

function lane(name: Lane): EngineClient {
  lanes[name] ??= new EngineClient((request) => {
    running.value = { ...running.peek(), [name]: request };
  }, startsSmall);
  return lanes[name];
}

export function startEngines(): void {
  // A lesson may have ten frames, and most of them never need a verdict.
  for (const name of LANES) if (!isFramed || name !== "verdicts") lane(name);
}

export function engineFor(op: Op): EngineClient {
  if (op === "read") return lane("text");
  return lane(op === "classify" || op === "ambiguity" || op === "compare" ? "verdicts" : "views");
}

export function stopAll(): void {
  for (const engine of Object.values(lanes)) engine.stop();
}

/** Counts the presses of "Run again". Every query depends on it, and so an interrupted one is asked again. */
export const retries = signal(0);

export function retry(): void {
  retries.value += 1;
}
