// What a table's conflicts did to a parse. If it was rejected, Earley's parser says whether that was right.

import { count } from "../../../core/text.ts";
import { outcomeOf, whyWronglyRejected } from "../../../core/wording/rejection.ts";
import type { ParseResult, Parsing, TableResult } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { update } from "../../store/state.ts";

interface Props {
  parsing: Parsing;
  result: ParseResult;
  conflicts?: TableResult["conflicts"];
}

export function EarleyCrossCheck({ parsing, result, conflicts }: Props) {
  const { accepted, conflictSteps, stopped } = result;
  const { cells = 0, resolved = 0 } = conflicts ?? {};
  const inDoubt = !accepted && (conflictSteps > 0 || resolved > 0 || stopped !== undefined);
  const query = useQuery("recognize", { inputs: [parsing.input] }, inDoubt);
  const isSentence = query.pending ? undefined : query.result?.results[0]?.accepted;
  const met =
    conflictSteps > 0 && `${count(conflictSteps, "step")} met a conflict and took its first action.`;
  const isStopped = outcomeOf(result) === "stopped";
  const isRefuted = isStopped && isSentence === false;
  if (!isSentence && !isRefuted && !met && cells === 0) return null;
  return (
    <div class="offer second-opinion">
      {isSentence ? (
        <p>
          <strong>
            {isStopped ? "Earley's parser finds that" : "Yet"} this input is a sentence of the grammar.
          </strong>{" "}
          {whyWronglyRejected(result, resolved > 0)}{" "}
        </p>
      ) : isRefuted ? (
        <p>Earley's parser finds that the input is not a sentence.</p>
      ) : met ? (
        <p class="conflict-remark">
          {met} {accepted && "Another choice might give another tree."}
          {isSentence === false && "No other choice would help: the input is not a sentence."}
          {isSentence === null && "Another choice might accept this input."}
        </p>
      ) : (
        <p class="conflict-remark">
          The table has {count(cells, "conflict")}, which this parse does not meet.
        </p>
      )}
      <button type="button" class="button fix" onClick={() => update({ method: "earley" })}>
        Parse with Earley
      </button>
    </div>
  );
}
