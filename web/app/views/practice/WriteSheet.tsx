// The sheet on which the student writes a grammar, beside the given rules or a description of the language.

import { useGrammar } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { assigned } from "../../store/practice.ts";
import { state } from "../../store/state.ts";
import { Card } from "../../ui/Card.tsx";
import { Sentence } from "../../ui/Sentence.tsx";
import { AnswerAsRead } from "./AnswerAsRead.tsx";
import { AnswerEditor } from "./AnswerEditor.tsx";
import { answers, fillIn, topic } from "./answers.ts";
import { Rules } from "./Rules.tsx";
import { SheetFrame } from "./SheetFrame.tsx";
import { useMarking } from "./useMarking.ts";

const EXAMPLES = 8;

function Examples() {
  const { result } = useQuery("sentences", { count: EXAMPLES });
  return (
    <Card title={result?.complete ? "Its sentences" : "Its shortest sentences"} class="examples">
      <ul class="scroller" aria-label="Example sentences">
        {result?.sentences.map((names, at) => (
          <li key={at}>
            <Sentence names={names} />
          </li>
        ))}
      </ul>
      {result?.sentences.length === 0 && <p class="caption">None was found.</p>}
    </Card>
  );
}

/** The language in words. The engine has such a description only for the unedited grammar of a seed. */
function Description() {
  const { text } = useGrammar();
  const { seed, prompt } = state.value.exercises;
  const { result, pending } = useQuery("invent", { ...topic.value, seed: seed ?? 0 }, seed !== undefined);
  if (result?.prompt && result.grammar.trim() === text.trim())
    return <p class="note prompt">{result.prompt}</p>;
  if (pending || prompt || assigned.value) return null;
  return (
    <p class="note">
      This is the language of your own grammar, which is now hidden. “Another one” gives a language in words.
    </p>
  );
}

function NothingToDo() {
  const { text } = useGrammar();
  const { result } = useQuery("mark", { ...topic.value, answers: { grammar: text } });
  if (!result?.passed) return null;
  return (
    <p class="note">The given grammar meets this goal as it is. “Another one” gives one that needs work.</p>
  );
}

export function WriteSheet() {
  const { text } = useGrammar();
  const marking = useMarking("grammar");
  const isForLanguage = topic.value.goal === "language";
  const mark = marking.marks.get("grammar");
  const written = mark && marking.result?.written;
  const place = written && ("error" in written ? written.error : written.place);
  return (
    <>
      {isForLanguage ? <Description /> : !assigned.value && <NothingToDo />}
      <SheetFrame
        marking={marking}
        below={
          written && "rules" in written && <AnswerAsRead {...written} passed={mark?.status === "right"} />
        }
        beside={isForLanguage ? <Examples /> : <Rules hint={marking.hint} title="The given rules" />}
      >
        <AnswerEditor mark={mark} place={place}>
          {!isForLanguage && (
            <button
              type="button"
              class="button quiet"
              onClick={() =>
                fillIn({ grammar: [answers.peek().grammar?.trimEnd(), text].filter(Boolean).join("\n") })
              }
            >
              Copy in the given grammar
            </button>
          )}
        </AnswerEditor>
      </SheetFrame>
    </>
  );
}
