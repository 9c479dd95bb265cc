// A line under a yacc grammar that says how its input is split, and the dialog that holds its flex file.
import { useSignal } from "@preact/signals";
import { withFields } from "../../core/state.ts";
import { count } from "../../core/text.ts";
import type { Diagnostic, Range } from "../../engine/types.ts";
import { replaceWork } from "../persistence/address.ts";
import type { Grammar } from "../queries/grammar.ts";
import { assigned } from "../store/practice.ts";
import { lexerText, state } from "../store/state.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { FileButton } from "../ui/FileButton.tsx";
import { onDemand } from "../ui/onDemand.tsx";
import "./lexer.css";

const LexerText = onDemand(async () => (await import("../editor/codeMirror.ts")).LexerText);

function LexerFile({ warnings, close }: { warnings: Diagnostic[]; close(): void }) {
  const place = useSignal<Range | undefined>(undefined);
  function remove() {
    replaceWork(withFields(state.peek(), { lexer: undefined, step: undefined }), "Removed the lexer.", "own");
    close();
  }
  return (
    <div class="stack">
      <p class="muted">
        A flex file splits the input into the grammar's tokens. Its actions are read for what they return, and
        never run.
      </p>
      <div class="editor lexer-editor">
        <LexerText place={place} />
      </div>
      {warnings.length > 0 && (
        <ul class="lexer-warnings scroller" aria-label="Warnings">
          {warnings.map(({ from, to, line, message }) => (
            <li key={`${from} ${message}`}>
              <button
                type="button"
                class="link"
                onClick={() => {
                  place.value = { from, to };
                }}
              >
                Line {line}
              </button>
              : {message}
            </li>
          ))}
        </ul>
      )}
      <div class="tools">
        <FileButton kind="lexer" class="button">
          Open a flex file
        </FileButton>
        {lexerText.value !== "" && (
          <button type="button" class="button quiet" onClick={remove}>
            Remove the lexer
          </button>
        )}
      </div>
    </div>
  );
}

export function Lexer({ read }: { read: Grammar }) {
  const hasLexer = lexerText.value !== "";
  if (!hasLexer && read.notation !== "yacc") return null;
  const warnings = read.lexerDiagnostics ?? [];
  return (
    <div class="lexer">
      <p class="summary">
        {hasLexer ? "A flex lexer" : "No flex lexer"}
        {hasLexer && warnings.length === 0 && " splits the input"}
        {warnings.length > 0 && <span class="lexer-doubt"> with {count(warnings.length, "warning")}</span>}
      </p>
      {!assigned.value && (
        <Dialog title="Lexer" button={hasLexer ? "Edit lexer" : "Add a lexer"} class="lexer-dialog">
          {(close) => <LexerFile warnings={warnings} close={close} />}
        </Dialog>
      )}
    </div>
  );
}
