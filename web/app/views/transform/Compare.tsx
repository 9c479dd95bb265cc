// Compares the grammar with another that the user pastes.

import { useEffect, useState } from "preact/hooks";
import { withFields } from "../../../core/state.ts";
import { applyFix } from "../../../core/text.ts";
import { MAYBE_SHORTER } from "../../../core/wording/comparison.ts";
import type { CompareResult, Diagnostic } from "../../../engine/types.ts";
import { useOpenParse } from "../../actions/openParse.ts";
import { replaceWork } from "../../persistence/address.ts";
import { doubtsOf, typingDelay } from "../../queries/grammar.ts";
import { ask } from "../../queries/queries.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { other, state, update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { Sentence } from "../../ui/Sentence.tsx";
import { EquivalenceNote } from "./EquivalenceNote.tsx";

/** The other grammar goes into the editor, and this one takes its place. */
function parseWithOther(input: string): void {
  const now = state.peek();
  const swapped = { grammar: now.document.other ?? "", other: now.document.grammar, notation: undefined };
  replaceWork(
    withFields(now, { ...swapped, input, method: "earley", view: "parse", step: undefined, tree: undefined }),
    "The two grammars have changed places.",
  );
}

function Difference({ result }: { result: Extract<CompareResult, { verdict: "different" }> }) {
  const openParse = useOpenParse();
  const isOurs = result.in === "first";
  return (
    <div class="note row bad">
      <p>
        <Icon name="no" /> <strong>The languages differ.</strong> Only {isOurs ? "your" : "the other"} grammar
        has <Sentence names={result.witness} />
        {result.shortest ? ", and they agree on every shorter string." : `. ${MAYBE_SHORTER}`}
      </p>
      <div class="tools">
        <button type="button" class="button fix" onClick={() => openParse(result.input)}>
          {isOurs ? "Parse it" : "See yours reject it"}
        </button>
        <button type="button" class="button fix" onClick={() => parseWithOther(result.input)}>
          {isOurs ? "See the other reject it" : "Parse it with the other"}
        </button>
      </div>
    </div>
  );
}

/** The first doubt about the other grammar's reading, on which the comparison then rests too. */
function OtherDoubt({ text }: { text: string }) {
  const [found, setFound] = useState<{ text: string; doubt?: Diagnostic }>();
  useEffect(() => {
    const abort = new AbortController();
    void ask("read", { text }, {}, abort.signal).then((reply) => {
      if (!abort.signal.aborted) setFound({ text, doubt: reply.ok ? doubtsOf(reply)[0] : undefined });
    });
    return () => abort.abort();
  }, [text]);
  if (!found?.doubt) return null;
  const { line, message, fix } = found.doubt;
  return (
    <div class="note row doubtful">
      <p>
        <strong>The other grammar may be misread.</strong> Line {line}: {message}
      </p>
      {fix && (
        <button
          type="button"
          class="button fix"
          onClick={() => found.text === other.peek() && update({ other: applyFix(found.text, fix) })}
        >
          {fix.title}
        </button>
      )}
    </div>
  );
}

export function Compare() {
  const typed = other.value;
  const [text, setText] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setText(typed), typingDelay(typed));
    return () => clearTimeout(timer);
  }, [typed]);
  const wanted = text.trim() !== "";
  const query = useQuery("compare", { other: text }, wanted);
  const outcome = query.pending ? undefined : query.answer?.outcome;
  const fault = outcome?.ok === false && outcome.error.in === "second" ? outcome.error : undefined;
  return (
    <Card
      title="Compare with another grammar"
      tools="Any notation. Terminals are matched by name"
      class="compare"
    >
      <textarea
        class="field formula"
        aria-label="The other one"
        aria-invalid={fault !== undefined}
        placeholder="Paste or type the other grammar"
        rows={5}
        spellcheck={false}
        autocapitalize="off"
        value={typed}
        onInput={({ currentTarget }) => update({ other: currentTarget.value })}
      />
      {wanted && <OtherDoubt text={text} />}
      <div aria-live="polite">
        {fault ? (
          <p class="note bad">
            <strong>The other grammar cannot be read.</strong>{" "}
            {fault.line !== undefined && `Line ${fault.line}, column ${fault.column}: `}
            {fault.message}
          </p>
        ) : (
          wanted && (
            <Answer query={query}>
              {(result) =>
                result.verdict === "different" ? (
                  <Difference result={result} />
                ) : (
                  <EquivalenceNote result={result} />
                )
              }
            </Answer>
          )
        )}
      </div>
    </Card>
  );
}
