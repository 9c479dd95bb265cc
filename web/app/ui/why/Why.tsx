// Answers "why?" of a set member, a lookahead or a table cell.

import { count } from "../../../core/text.ts";
import { isRelation, RELATIONS } from "../../../core/wording/results.ts";
import type { Question, WhyResult } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { ActionText } from "../Actions.tsx";
import { Answer } from "../Answer.tsx";
import { ChainView } from "./ChainView.tsx";
import { EmptyCell } from "./EmptyCell.tsx";
import "./why.css";

const MOST_CHAINS = 6;

function Chains({ result, question }: { result: WhyResult; question: Question }) {
  const { holds, chains } = result;
  if (!holds) {
    if (question.fact === "cell") return <EmptyCell result={result} cell={question} />;
    return <p class="muted">That does not hold in this grammar.</p>;
  }
  return (
    <>
      {chains.slice(0, MOST_CHAINS).map((chain, index) => (
        <div key={index}>
          {chains.length > 1 && chain.action !== undefined && (
            <p class="chain-title">
              {isRelation(chain.action) ? (
                <>
                  Why <span class="relation">{RELATIONS[chain.action]}</span>
                </>
              ) : (
                <ActionText action={chain.action} />
              )}
            </p>
          )}
          <ChainView chain={chain} />
        </div>
      ))}
      {chains.length > MOST_CHAINS && (
        <p class="caption">And {count(chains.length - MOST_CHAINS, "more action")}.</p>
      )}
    </>
  );
}

/** The chain alone, without a title or a frame. WhyCard has both. */
export function Why({ question }: { question: Question }) {
  return (
    <div class="why">
      <Answer query={useQuery("why", question)}>
        {(result, asked) => <Chains result={result} question={asked} />}
      </Answer>
    </div>
  );
}
