// One run of a parser: the controls, and the panels that show its current step.

import { useMemo, useRef } from "preact/hooks";
import { backtracks, METHODS, takesK } from "../../../core/catalog.ts";
import type { DetailedStep, ParseResult, Parsing, Range } from "../../../engine/types.ts";
import { useInputMarks } from "../../editor/inputMarks.ts";
import { type Grammar, useGrammar } from "../../queries/grammar.ts";
import { useHeldRow, usePages } from "../../queries/usePages.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { useActiveRule } from "../../store/highlighting.ts";
import { openTable } from "../../store/selection.ts";
import { goTo, stepIndex } from "../../store/stepping.ts";
import { useTable } from "../../ui/table/useTable.ts";
import { Controls } from "../../ui/trace/Controls.tsx";
import { StepSentence } from "../../ui/trace/StepSentence.tsx";
import { Trace } from "../../ui/trace/Trace.tsx";
import { AbstractTree } from "./AbstractTree.tsx";
import { ChoicePoints } from "./ChoicePoints.tsx";
import { Derivation } from "./Derivation.tsx";
import { EarleyCrossCheck } from "./EarleyCrossCheck.tsx";
import { CurrentForm } from "./Form.tsx";
import { Procedures } from "./Procedures.tsx";
import { Remarks } from "./Remarks.tsx";
import { TableInUse } from "./TableInUse.tsx";
import { Tokens } from "./Tokens.tsx";
import { TreeCard } from "./TreeCard.tsx";

/** The stretch of the input that holds the `k` tokens of lookahead. */
function useLookaheadRange(input: string, current: DetailedStep | undefined, k: number): Range | undefined {
  const { result } = useQuery("tokens", { input, from: current?.position, count: k }, k > 1);
  const token = current?.token;
  const to = result?.tokens[0]?.from === token?.from ? result?.tokens.at(-1)?.to : undefined;
  return useMemo(() => token && { from: token.from, to: to ?? token.to }, [token, to]);
}

/** Once a grammar has built a tree, its panel stays, or the others would jump while the input is typed. */
function useBuildsTrees(result: ParseResult): boolean {
  const grammar = useGrammar();
  const builder = useRef<Grammar | undefined>(undefined);
  if (result.abstractTree) builder.current = grammar;
  return builder.current === grammar;
}

export function Run({ parsing, result }: { parsing: Parsing; result: ParseResult }) {
  const { method, input } = parsing;
  const total = result.stepCount;
  const index = stepIndex(total);
  const steps = usePages("steps", parsing, (reply) => reply.steps);
  const current = useHeldRow(steps, index);
  const table = useTable(parsing);
  const k = (takesK(method) && table.result?.k) || 1;
  const buildsTrees = useBuildsTrees(result);
  useActiveRule(current?.rule);
  useInputMarks({ text: input, token: useLookaheadRange(input, current, k), errors: result.errors });

  const recovers = parsing.recovery !== "none" && result.errors.length > 0;
  const place = { index, goTo };
  const cell = current?.cell;
  const why = cell && (table.result?.columns?.includes(cell.symbol) ?? true) && (
    <button
      type="button"
      class="link"
      title="Explain this step's cell in Table"
      onClick={() => openTable(method, cell)}
    >
      Why?
    </button>
  );
  const trace = (
    <Trace
      key="trace"
      parsing={parsing}
      k={k}
      columns={table.result?.columns}
      steps={steps}
      total={total}
      {...place}
    />
  );
  const tree = (
    <TreeCard key="tree" parsing={parsing} result={result} index={index} node={current?.node}>
      {current && <CurrentForm step={current} method={method} />}
    </TreeCard>
  );
  // The main panel shows the parser's steps. The side panel has its table, its choice points or its trace.
  const [mainPanel, sidePanel] =
    method === "descent"
      ? [<Procedures key="procedures" step={current} />, trace]
      : backtracks(method)
        ? [trace, <ChoicePoints key="choices" step={current} goTo={goTo} />]
        : [trace, <TableInUse key="table" method={method} query={table} cell={cell} />];
  const panels = buildsTrees
    ? [tree, <AbstractTree key="abstract" parsing={parsing} result={result} />, mainPanel, sidePanel]
    : [mainPanel, tree, sidePanel];

  return (
    <>
      <Tokens
        input={input}
        position={current?.position ?? 0}
        k={k}
        rewindsTo={current?.action === "backtrack" ? current.choicePoints?.[0]?.position : undefined}
        errors={result.errors}
      />
      <Remarks parsing={parsing} result={result} goTo={goTo}>
        <EarleyCrossCheck parsing={parsing} result={result} conflicts={table.result?.conflicts} />
      </Remarks>
      <Controls total={total} {...place} aside={why}>
        {current && <StepSentence step={current} parsing={parsing} k={k} result={result} />}
      </Controls>
      <div
        class={`panels ${METHODS[method].family}${buildsTrees ? " two-trees" : ""}${recovers ? " recovering" : ""}`}
      >
        {panels}
        <Derivation parsing={parsing} {...place} />
      </div>
    </>
  );
}
