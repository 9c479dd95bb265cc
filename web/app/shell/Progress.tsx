// Says what the engine is doing once it has been at it for a while, and offers to stop it.
import { useEffect, useState } from "preact/hooks";
import type { Request } from "../../engine/types.ts";
import { METHODS, tableName } from "../catalog.ts";
import { running, stopAll } from "../state/engines.ts";

const TICK_MS = 500;

function describe(request: Request): string {
  if (request.op === "read") return "Reading the grammar";
  if (request.op === "classify") return "Deciding the verdicts";
  if (request.op === "write") return "Writing the grammar";
  if (request.op === "tokens") return "Splitting the input";
  if (request.op === "transform") return "Transforming the grammar";
  if (request.op === "generate" || request.op === "procedures") return "Writing the parser";
  if (request.op === "why") return "Looking for the shortest reasons";
  if (request.op === "conflict") return "Looking for an example of the conflict";
  if (request.op === "ambiguity") return "Looking for a sentence with two trees";
  if (request.op === "operators") return "Building the precedence table";
  if (request.op === "some-tree") return "Looking for a parse tree";
  if (request.op === "sentences") return "Listing sentences";
  if (request.op === "compare") return "Comparing the languages";
  if (request.op === "chart" || request.op === "recognize") return "Running the Earley parser";
  if (request.op === "merged") return "Finding the merged LR(1) states";
  if (!("method" in request)) return "Working out the sets";
  const { label } = METHODS[request.method];
  return "input" in request
    ? `Running the ${label} parser`
    : `Building the ${tableName(request.method, "k" in request ? request.k : undefined)}`;
}

export function Progress() {
  const request = Object.values(running.value).find(Boolean);
  const busy = request !== undefined;
  const [elapsed, setElapsed] = useState(0);
  useEffect(() => {
    setElapsed(0);
    if (!busy) return;
    const start = performance.now();
    const timer = setInterval(() => setElapsed(performance.now() - start), TICK_MS);
    return () => clearInterval(timer);
  }, [busy]);

  return (
    <div aria-live="polite">
      {request && elapsed > 0 && (
        <div class="toast">
          <progress aria-label="Work in progress" />
          <p>
            {describe(request)}…{" "}
            <span class="muted elapsed" aria-hidden="true">
              {Math.round(elapsed / 1000)} s
            </span>
          </p>
          <button type="button" class="button" onClick={stopAll}>
            Stop
          </button>
        </div>
      )}
    </div>
  );
}
