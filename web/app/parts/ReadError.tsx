// Why the grammar text could not be read, with each way out that one click can take.
import type { Failure } from "../../engine/client.ts";
import { NOTATIONS } from "../catalog.ts";
import { retry } from "../state/engines.ts";
import { notation, update } from "../state/state.ts";
import { Problem } from "./Problem.tsx";

export function ReadError({ error }: { error: Failure }) {
  const interrupted = error.code === "stopped" || error.code === "crashed";
  return (
    <div class="problem">
      <Problem {...error} />
      {interrupted && (
        <button type="button" class="button fix" onClick={retry}>
          Run again
        </button>
      )}
      {!interrupted && notation.value && (
        <p>
          The notation is set to {NOTATIONS[notation.value].label}.{" "}
          <button type="button" class="link" onClick={() => update({ notation: undefined })}>
            Detect it instead
          </button>
        </p>
      )}
    </div>
  );
}
