// Why the grammar text could not be read, with a button for each possible fix.

import { NOTATIONS } from "../../core/catalog.ts";
import type { Failure } from "../../engine/client.ts";
import { retry } from "../queries/engines.ts";
import { notation, update } from "../store/state.ts";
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
