// The left column: the grammar editor, how its text was read, and the verdicts.
import type { Failure } from "../../engine/client.ts";
import type { Notation } from "../../engine/types.ts";
import { GrammarEditor } from "../editor/GrammarEditor.tsx";
import { FailureNote } from "../parts/Answer.tsx";
import { Problem } from "../parts/Problem.tsx";
import { type Grammar, GrammarContext, grammar, readFailure } from "../state/grammar.ts";
import { update } from "../state/state.ts";
import { count } from "../text.ts";
import { Verdicts } from "./Verdicts.tsx";

const NOTATIONS: Record<Notation, string> = { textbook: "Textbook notation", yacc: "yacc notation" };

function ReadError({ error }: { error: Failure }) {
  if (error.code !== "syntax") return <FailureNote error={error} />;
  return (
    <div class="note bad" role="alert">
      <Problem {...error} />
    </div>
  );
}

function Summary({ read: { rules, nonterminals, terminals, diagnostics } }: { read: Grammar }) {
  const warnings = diagnostics.filter(({ severity }) => severity === "warning").length;
  const toOverview = (text: string) => (
    <button type="button" class="link" onClick={() => update({ view: "overview" })}>
      {text}
    </button>
  );
  return (
    <p class="summary">
      Read as {toOverview(count(rules.length, "rule"))}, {count(nonterminals.length, "nonterminal")},{" "}
      {count(terminals.length, "terminal").replace(" ", "\u00a0")}
      {diagnostics.length > 0 && (
        <>
          , with {toOverview(warnings > 0 ? count(warnings, "warning") : count(diagnostics.length, "note"))}
        </>
      )}
    </p>
  );
}

export function Sidebar() {
  const [read, failure] = [grammar.value, readFailure.value];
  return (
    <aside aria-label="Source and verdicts">
      <div class="card-head">
        <h2>Grammar</h2>
        <span class="tools">{read && NOTATIONS[read.notation]}</span>
      </div>
      <GrammarEditor />
      {failure ? <ReadError error={failure.error} /> : read && <Summary read={read} />}
      {read && (
        <GrammarContext.Provider value={read}>
          <section class={failure ? "verdicts stale" : "verdicts"}>
            <h2>Which parsers can handle it</h2>
            <Verdicts />
          </section>
        </GrammarContext.Provider>
      )}
    </aside>
  );
}
