// A run of the GLR parser. Its steps are those of all its stacks, and its trees can be paged through.
import { stacksSummary } from "../../../../core/wording/bison.ts";
import type { ParseResult, Parsing, StacksResult, StackView } from "../../../../engine/types.ts";
import { useInputMarks } from "../../../editor/inputMarks.ts";
import { useQuery } from "../../../queries/useQuery.ts";
import { useActiveRule } from "../../../store/highlighting.ts";
import { openTable } from "../../../store/selection.ts";
import { step } from "../../../store/state.ts";
import { goTo, stepIndex } from "../../../store/stepping.ts";
import { Answer } from "../../../ui/Answer.tsx";
import { Card } from "../../../ui/Card.tsx";
import { Controls } from "../../../ui/trace/Controls.tsx";
import { AmbiguousInput } from "../AmbiguousInput.tsx";
import { ChosenTree } from "../ChosenTree.tsx";
import { EarleyCrossCheck } from "../EarleyCrossCheck.tsx";
import { Remarks } from "../Remarks.tsx";
import { Tokens } from "../Tokens.tsx";
import { StackGraph } from "./StackGraph.tsx";
import { StackSentence } from "./StackSentence.tsx";
import "./glr.css";

const LAST_STEP = 2 ** 31 - 1;

interface Props {
  parsing: Parsing;
  result: ParseResult;
}

function StacksRun({ parsing, result, stacks, shown }: Props & { stacks: StacksResult; shown: StackView }) {
  const { input, method } = parsing;
  const { accepted, errors, trees } = result;
  const { position, state, lookahead, rule } = shown.step;
  const token = useQuery("tokens", { input, from: position, count: 1 }).result?.tokens[0];
  const conflicts = useQuery("table", { method, count: 1 }, !accepted).result?.conflicts;
  useActiveRule(rule);
  useInputMarks({ text: input, token, errors });
  const why = lookahead !== null && (
    <button
      type="button"
      class="link"
      title="Explain this step's cell in Table"
      onClick={() => openTable(method, { row: state, symbol: lookahead })}
    >
      Why?
    </button>
  );
  const tools = (
    <>
      {stacksSummary(stacks)}
      {stacks.splits > 0 && (
        <button type="button" class="link" onClick={() => goTo(shown.nextSplit ?? stacks.firstSplit ?? 0)}>
          {shown.nextSplit === undefined ? "First split" : "Next split"}
        </button>
      )}
    </>
  );
  return (
    <>
      <Tokens input={input} position={position} k={1} errors={errors} />
      <Remarks parsing={parsing} result={result} goTo={() => goTo(stacks.total - 1)}>
        {conflicts?.resolved ? (
          <EarleyCrossCheck parsing={parsing} result={result} conflicts={{ ...conflicts, cells: 0 }} />
        ) : null}
      </Remarks>
      {accepted && <AmbiguousInput trees={trees} />}
      <Controls index={stepIndex(stacks.total)} total={stacks.total} goTo={goTo} aside={why}>
        <StackSentence step={shown.step} />
      </Controls>
      <div class={accepted ? "panels general" : "panels general treeless"}>
        <Card title="Stacks" class="chart stacks" tools={tools}>
          <StackGraph shown={shown} />
        </Card>
        {accepted && <ChosenTree parsing={parsing} result={result} />}
      </div>
    </>
  );
}

export function GlrRun({ parsing, result }: Props) {
  const asked = Math.min((step.value ?? LAST_STEP) - 1, LAST_STEP);
  return (
    <Answer query={useQuery("stacks", { input: parsing.input, step: asked, count: 1 })}>
      {(stacks) =>
        stacks.shown && <StacksRun parsing={parsing} result={result} stacks={stacks} shown={stacks.shown} />
      }
    </Answer>
  );
}
