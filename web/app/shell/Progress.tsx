// Says what the engine is doing once it has been at it for a while, and offers to stop it.
import { useEffect, useState } from "preact/hooks";
import { METHODS, tableName } from "../../core/catalog.ts";
import type { Op, Request } from "../../engine/types.ts";
import { running, stopAll } from "../queries/engines.ts";

const TICK_MS = 500;

const ACTIVITIES: Partial<Record<Op, string>> = {
  read: "Reading the grammar",
  classify: "Deciding the verdicts",
  write: "Writing the grammar",
  tokens: "Splitting the input",
  transform: "Transforming the grammar",
  generate: "Writing the parser",
  procedures: "Writing the parser",
  diagrams: "Drawing the diagrams",
  why: "Looking for the shortest reasons",
  conflict: "Looking for an example of the conflict",
  ambiguity: "Looking for a sentence with two trees",
  operators: "Building the precedence table",
  "some-tree": "Looking for a parse tree",
  sentences: "Listing sentences",
  compare: "Comparing the languages",
  chart: "Running the Earley parser",
  recognize: "Running the Earley parser",
  merged: "Finding the merged LR(1) states",
  exercise: "Setting the exercise",
  invent: "Making a grammar",
  mark: "Checking the answers",
  hint: "Looking for a hint",
};

function describe(request: Request): string {
  const doing = ACTIVITIES[request.op];
  if (doing) return doing;
  if (!("method" in request) || !request.method) return "Working out the sets";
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
