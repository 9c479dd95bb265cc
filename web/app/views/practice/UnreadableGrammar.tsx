// Stands in place of an exercise's link while the editor's text, which the link would hold, cannot be read.
import type { Failure } from "../../../engine/client.ts";

export function UnreadableGrammar({
  error: { line, column, message },
  what,
}: {
  error: Failure;
  what: string;
}) {
  return (
    <div class="stack sending-form" role="alert">
      <p class="muted">
        The grammar cannot be read, so this exercise cannot be {what} yet. The sheet shows the last grammar
        that could be read.
      </p>
      <p class="note bad">
        {line !== undefined && `Line ${line}, column ${column}: `}
        {message}
      </p>
    </div>
  );
}
