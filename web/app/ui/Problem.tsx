// A message about the grammar text, with a link to its place and a button for its fix.
import type { Fix, Place } from "../../engine/types.ts";
import { fixGrammar } from "../actions/fixGrammar.ts";
import { selectInEditor } from "../store/selection.ts";

export function Problem({
  message,
  fix,
  line,
  column,
  from,
}: Partial<Place> & { message: string; fix?: Fix }) {
  return (
    <div class="problem">
      <p>
        {from !== undefined && (
          <>
            {/* It sets the cursor and selects nothing, so that the next key mends the text and erases none. */}
            <button type="button" class="link" onClick={() => selectInEditor({ from, to: from })}>
              Line {line}, column {column}
            </button>
            {": "}
          </>
        )}
        {message}
      </p>
      {fix && (
        <button type="button" class="button fix" onClick={() => fixGrammar(fix)}>
          {fix.title}
        </button>
      )}
    </div>
  );
}
