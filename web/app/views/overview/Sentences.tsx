// The shortest sentences of the language, each a click from being parsed.
import { useState } from "preact/hooks";
import { count } from "../../../core/text.ts";
import { useOpenParse } from "../../actions/openParse.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { SentenceButtons } from "../../ui/SentenceButtons.tsx";

const FEW = 8;
const GROWTH = 3;
const MOST = 216;

export function Sentences() {
  const [wanted, setWanted] = useState(FEW);
  const openParse = useOpenParse();
  return (
    <Card title="Shortest sentences" tools="Select one to parse it">
      <Answer query={useQuery("sentences", { count: wanted })}>
        {({ sentences, inputs, complete, stopped }) => (
          <div class="samples">
            <SentenceButtons of={{ sentences, inputs }} onChoose={openParse} />
            {complete ? (
              <p class="caption">
                {sentences.length === 0
                  ? "The language is empty: the start symbol derives no string of terminals."
                  : `That is the whole language: ${count(sentences.length, "sentence")}.`}
              </p>
            ) : stopped ? (
              <p class="caption">
                The search for {sentences.length > 0 ? "more" : "a sentence"} ran out of budget.
              </p>
            ) : (
              wanted < MOST && (
                <button type="button" class="link" onClick={() => setWanted(wanted * GROWTH)}>
                  Show more
                </button>
              )
            )}
          </div>
        )}
      </Answer>
    </Card>
  );
}
