// Parse: the input and its outcome, over the run of the parser.
import { hasRelationTable, hasStackGraph } from "../../../core/catalog.ts";
import type { ParseResult } from "../../../engine/types.ts";
import { InputEditor } from "../../editor/Editors.tsx";
import { useQuery } from "../../queries/useQuery.ts";
import { parsing } from "../../store/parsing.ts";
import { Answer } from "../../ui/Answer.tsx";
import { FileButton } from "../../ui/FileButton.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { NoOperatorGrammar } from "../../ui/NoOperatorGrammar.tsx";
import { Outcome } from "../../ui/trace/Outcome.tsx";
import { EarleyRun } from "./EarleyRun.tsx";
import { GlrRun } from "./glr/GlrRun.tsx";
import { KeepAsTest } from "./KeepAsTest.tsx";
import { Run } from "./Run.tsx";
import "./parse.css";

/** The most characters of a value that are drawn. */
const LONGEST_VALUE = 1000;

function Result({ result: { value, valueProblem } }: { result: ParseResult }) {
  if (valueProblem)
    return (
      <p class="result muted" title={valueProblem.message}>
        No result
      </p>
    );
  if (value === undefined) return null;
  const text = value.slice(0, LONGEST_VALUE);
  return (
    <p class="result" title={text}>
      <span class="muted">Result</span> <code>{text}</code>
    </p>
  );
}

export function ParseView() {
  const query = useQuery("parse", { ...parsing.value, count: 1, nodes: 1 });
  const { result, pending } = query;
  const violation = useQuery("operators", { count: 1 }, hasRelationTable(parsing.value.method)).result
    ?.violation;
  return (
    <>
      <div class="input-row">
        <InputEditor />
        <FileButton kind="input" class="button square" label="Open a file as the input">
          <Icon name="file" />
        </FileButton>
        <div class="ending">
          <Outcome result={result} pending={pending} />
          {result && <Result result={result} />}
        </div>
        <KeepAsTest />
      </div>
      {violation ? (
        <NoOperatorGrammar violation={violation} />
      ) : (
        <Answer query={query}>
          {(parsed, { count: _count, nodes: _nodes, ...asked }) => {
            const View = hasStackGraph(asked.method) ? GlrRun : asked.method === "earley" ? EarleyRun : Run;
            return <View parsing={asked} result={parsed} />;
          }}
        </Answer>
      )}
    </>
  );
}
