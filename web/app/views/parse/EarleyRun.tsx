// A run of Earley's parser. Its steps are the items of its chart, and its trees can be paged through.

import type { ChartResult, ParseResult, Parsing } from "../../../engine/types.ts";
import { useInputMarks } from "../../editor/inputMarks.ts";
import { useHeldRow, usePages } from "../../queries/usePages.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { useActiveRule } from "../../store/highlighting.ts";
import { goTo, stepIndex } from "../../store/stepping.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Controls } from "../../ui/trace/Controls.tsx";
import { AmbiguousInput } from "./AmbiguousInput.tsx";
import { Chart, chartRows } from "./Chart.tsx";
import { ChartSentence } from "./ChartSentence.tsx";
import { ChosenTree } from "./ChosenTree.tsx";
import { Remarks } from "./Remarks.tsx";
import { Tokens } from "./Tokens.tsx";
import "./earley.css";
import { useFirstPage } from "../../queries/usePages.ts";

interface Props {
  parsing: Parsing;
  result: ParseResult;
}

function ChartRun({ parsing, result, chart }: Props & { chart: ChartResult }) {
  const { input } = parsing;
  const { accepted, errors, trees } = result;
  const { total } = chart;
  const index = stepIndex(total);
  const items = usePages("chart", { input }, chartRows);
  const current = useHeldRow(items, index);
  const position = current ? current.position - (current.action === "scan" ? 1 : 0) : 0;
  const token = useQuery("tokens", { input, from: position, count: 1 }).result?.tokens[0];
  useActiveRule(current?.rule);
  useInputMarks({ text: input, token, errors });
  return (
    <>
      <Tokens input={input} position={position} k={1} errors={errors} />
      <Remarks parsing={parsing} result={result} goTo={() => goTo(total - 1)} />
      {accepted && <AmbiguousInput trees={trees} />}
      <Controls index={index} total={total} goTo={goTo}>
        {current && (
          <ChartSentence
            item={current}
            accepted={index === total - 1 && !result.stopped ? accepted : undefined}
          />
        )}
      </Controls>
      <div class={accepted ? "panels general" : "panels general treeless"}>
        <Chart input={input} items={items} chart={chart} accepted={accepted} index={index} goTo={goTo} />
        {accepted && <ChosenTree parsing={parsing} result={result} />}
      </div>
      {chart.leo && (
        <p class="caption">
          On an input this long, Leo’s shortcut leaves out the middle of each chain of right-recursive
          completions.
        </p>
      )}
    </>
  );
}

export function EarleyRun({ parsing, result }: Props) {
  return (
    <Answer query={useFirstPage("chart", { input: parsing.input })}>
      {(chart) => <ChartRun parsing={parsing} result={result} chart={chart} />}
    </Answer>
  );
}
