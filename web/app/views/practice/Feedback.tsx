// What a check found: the score, and what the engine has to say of each answer.
import type { ComponentChildren } from "preact";
import { isParsing } from "../../../core/exercises/exercise.ts";
import { number } from "../../../core/text.ts";
import type { AnswerMark, MarkResult } from "../../../engine/types.ts";
import { topic } from "./answers.ts";
import { isUnnamed } from "./HintSteps.tsx";
import { remarksOf, type Status, StatusSign } from "./Status.tsx";
import type { Marking } from "./useMarking.ts";

function verdictOf({ passed, right, total, marks }: MarkResult): { status: Status; text: string } {
  const parses = isParsing(topic.value);
  if (parses || topic.value.exercise === "write") {
    const status = marks[0]?.status ?? "blank";
    const text = status === "blank" ? (parses ? "Not finished" : "Nothing is written yet") : "Not right yet";
    return {
      status,
      text: passed ? (parses ? "Right: the parse is complete" : "Right: your grammar passes") : text,
    };
  }
  if (passed) return { status: "right", text: `All right: ${number(right)} of ${number(total)}` };
  const empty = marks.filter(({ status }) => status === "blank").length;
  const isFaultless = marks.every(({ status }) => status === "blank" || status === "right");
  const rest = empty > 0 && topic.value.exercise !== "items" ? `, ${number(empty)} still empty` : "";
  return {
    status: isFaultless ? "blank" : "wrong",
    text: `${number(right)} of ${number(total)} right${rest}`,
  };
}

export function Score({ marking: { result, isStale, isBusy } }: { marking: Marking }) {
  const verdict = result && verdictOf(result);
  return (
    <p class="score" role="status" aria-busy={isBusy} data-status={isStale ? undefined : verdict?.status}>
      {isStale ? (
        <span class="muted">Changed since the last check</span>
      ) : (
        verdict && (
          <>
            <StatusSign status={verdict.status} /> {verdict.text}
          </>
        )
      )}
    </p>
  );
}

/** Fields that have the same thing said of them are listed together, up to this many. */
const MOST_NAMED = 8;

interface Props {
  marking: Marking;
  remedy?: ComponentChildren;
  onGoTo(field: string): void;
}

export function Feedback({ marking, remedy, onGoTo }: Props) {
  const remarks = new Map<string, [AnswerMark, ...AnswerMark[]]>();
  for (const mark of marking.marks.values()) {
    const text = remarksOf(mark);
    if (text && !remarks.get(text)?.push(mark)) remarks.set(text, [mark]);
  }
  return (
    <div aria-live="polite">
      {marking.failure && <p class="note bad">{marking.failure.message}</p>}
      {remarks.size > 0 && (
        <ul class="remarks-on-answers" aria-label="Feedback">
          {[...remarks].map(([text, marks]) => {
            const named = marks.filter(({ field }) => !isUnnamed(field));
            return (
              <li key={text}>
                <StatusSign status={marks[0].status} />
                <p>
                  {named.slice(0, MOST_NAMED).map(({ field }) => (
                    <button key={field} type="button" class="link formula" onClick={() => onGoTo(field)}>
                      {field}
                    </button>
                  ))}
                  {named.length > MOST_NAMED && `and ${number(named.length - MOST_NAMED)} more. `}
                  {text}
                </p>
                {marks[0].field === "states" ? (
                  <button type="button" class="button fix" onClick={() => marking.askHint("states")}>
                    Hint for a missing set
                  </button>
                ) : (
                  remedy
                )}
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
