// One plain sentence for a step of the operator-precedence parser.

import { RELATIONS } from "../../../core/wording/results.ts";
import type { DetailedStep, Relation } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { RuleText, Sym } from "../Symbols.tsx";

const RULE_ROOM = 40;

export const RelationSign = ({ relation }: { relation: Relation }) => (
  <span class="relation-sign">{RELATIONS[relation]}</span>
);

export function PrecedenceSentence({ step }: { step: DetailedStep }) {
  const { start } = useGrammar();
  const { action, cause, input, relation, topTerminal: top = "$", rule = 0 } = step;
  const [token = "$"] = input;

  const situation = (
    <>
      The topmost terminal is <Sym name={top} />
      {relation ? (
        <>
          , and{" "}
          <span class="formula">
            <Sym name={top} /> <RelationSign relation={relation} /> <Sym name={token} />
          </span>
        </>
      ) : (
        <>
          {" "}
          and the next token is <Sym name={token} />
        </>
      )}
    </>
  );
  if (action === "shift")
    return (
      <>
        {situation}, so shift{relation === "=" && " into the same handle"}.
      </>
    );
  if (action === "reduce") {
    return (
      <>
        {situation}, so the handle reaches back to the last <RelationSign relation="<" />. Reduce it by{" "}
        <RuleText rule={rule} room={RULE_ROOM} />.
      </>
    );
  }
  if (action === "accept") return <>The input is used up and only a nonterminal is left, so accept.</>;
  if (top === "$" && token === "$") {
    return (
      <>
        The input is used up, but what is on the stack cannot be <Sym name={start} />, so reject.
      </>
    );
  }
  if (cause === "no-rule") return <>{situation}, but the handle fits no rule, so reject.</>;
  return <>{situation}, and no relation holds between them, so reject.</>;
}
