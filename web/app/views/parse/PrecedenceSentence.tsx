// One plain sentence for a step of the operator-precedence parser.
import type { DetailedStep, Relation } from "../../../engine/types.ts";
import { RuleText, Sym } from "../../parts/Symbols.tsx";
import { useGrammar } from "../../state/grammar.ts";
import { RELATIONS } from "../../wording.ts";

const RULE_ROOM = 40;

export const RelationSign = ({ relation }: { relation: Relation }) => (
  <span class="relation-sign">{RELATIONS[relation]}</span>
);

/** How the topmost terminal relates to the next token. After a shift, that stands in the `next` step's stack. */
export const relationUsed = ({ action, cause }: DetailedStep, next?: DetailedStep): Relation | undefined =>
  action === "reduce" || cause === "no-rule"
    ? ">"
    : action === "shift"
      ? (next?.relations?.at(-1) ?? undefined)
      : undefined;

export function PrecedenceSentence({ step, next }: { step: DetailedStep; next?: DetailedStep }) {
  const { start, symbolIndex, terminals } = useGrammar();
  const { action, cause, stack, input, rule = 0 } = step;
  const top = stack.findLast((name) => (symbolIndex.get(name) ?? 0) <= terminals.length) ?? "$";
  const [token = "$"] = input;
  const relation = relationUsed(step, next);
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
