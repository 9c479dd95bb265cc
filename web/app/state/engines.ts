// The page's engines, what they are busy with, and how they are stopped and set going again.
import { signal } from "@preact/signals";
import { EngineClient } from "../../engine/client.ts";
import type { Op, Request } from "../../engine/types.ts";

/** The requests that are running now, by the name of their lane. */
export const running = signal<Record<string, Request | undefined>>({});

const lane = (name: string) =>
  new EngineClient((request) => {
    running.value = { ...running.peek(), [name]: request };
  });

// With a worker each, a slow table holds up neither the colours in the editor nor the verdicts.
const lanes = { text: lane("text"), verdicts: lane("verdicts"), views: lane("views") };

export function engineFor(op: Op): EngineClient {
  if (op === "read") return lanes.text;
  return op === "classify" || op === "ambiguity" || op === "compare" ? lanes.verdicts : lanes.views;
}

export function stopAll(): void {
  for (const engine of Object.values(lanes)) engine.stop();
}

/** Every query depends on this, and so is asked again when it changes. */
export const attempt = signal(0);

export function retry(): void {
  attempt.value += 1;
}
