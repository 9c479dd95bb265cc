// The answer for a selected set member, in a card that names the question and can be closed.
import { useEffect, useRef } from "preact/hooks";
import { claimPhrase } from "../../../core/wording/reasons.ts";
import type { Question } from "../../../engine/types.ts";
import { Card } from "../Card.tsx";
import { IconButton } from "../Icon.tsx";
import { Why } from "./Why.tsx";
import { Words } from "./Words.tsx";

export type MemberQuestion = Exclude<Question, { fact: "cell" }>;

/** Without a question it is an empty live region, ready to announce the first answer. */
export function WhyCard({ question, onClose }: { question?: MemberQuestion; onClose(): void }) {
  const region = useRef<HTMLDivElement>(null);
  useEffect(() => {
    region.current?.querySelector("h2")?.scrollIntoView({ block: "nearest" });
  }, [question]);

  function close() {
    // The focus goes back to the member that asked.
    region.current?.parentElement?.querySelector<HTMLElement>('.member[aria-pressed="true"]')?.focus();
    onClose();
  }

  return (
    <div class="why-region" ref={region} aria-live="polite">
      {question && (
        <Card
          class="why-card"
          title={
            <>
              Why <Words phrase={claimPhrase(question)} />
            </>
          }
          tools={<IconButton icon="no" label="Close the explanation" onClick={close} />}
        >
          <Why question={question} />
        </Card>
      )}
    </div>
  );
}
