// Parse: the input and its outcome, and the views of the parser's current step.
import { useEffect, useRef, useState } from "preact/hooks";
import type { DetailedStep, Method, ParseResult } from "../../../engine/types.ts";
import { METHODS } from "../../catalog.ts";
import { InputEditor, useInputMarks } from "../../editor/InputEditor.tsx";
import { FileButton } from "../../files/FileButton.tsx";
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { Icon } from "../../parts/Icon.tsx";
import { usePages } from "../../state/pages.ts";
import { useActiveRule } from "../../state/pointing.ts";
import { useQuery } from "../../state/query.ts";
import { type Cell, openTable } from "../../state/selection.ts";
import { input, method, step, update } from "../../state/state.ts";
import { Grid } from "../table/Grid.tsx";
import { SAMPLE_ROWS } from "../table/layout.ts";
import { Controls } from "./Controls.tsx";
import { Derivation } from "./Derivation.tsx";
import { CurrentForm } from "./Form.tsx";
import { Remarks } from "./Remarks.tsx";
import { StepSentence } from "./StepSentence.tsx";
import { Tokens } from "./Tokens.tsx";
import { Trace } from "./Trace.tsx";
import { TreeCard } from "./TreeCard.tsx";
import "./parse.css";

export interface Parsing {
  method: Method;
  input: string;
}

const goTo = (index: number) => update({ step: index + 1 });

function TableInUse({ method, cell }: { method: Method; cell?: Cell }) {
  const query = useQuery("table", { method, count: SAMPLE_ROWS });
  const [selected, setSelected] = useState<Cell>();
  // A new step takes the table back to its cell.
  useEffect(() => setSelected(undefined), [cell]);
  const asked = selected ?? cell;
  const why = asked && (
    <button type="button" class="link" onClick={() => openTable(method, asked)}>
      Explain this cell
    </button>
  );
  return (
    <Card title={`${METHODS[method].label} table`} tools={why} class="table-in-use">
      <Answer query={query}>
        {(table, from) => (
          <Grid method={from.method} table={table} inUse={cell} selected={selected} onSelect={setSelected} />
        )}
      </Answer>
    </Card>
  );
}

function Run({ parsing, result }: { parsing: Parsing; result: ParseResult }) {
  const total = result.stepCount;
  const index = Math.max(0, Math.min(step.value ?? total, total) - 1);
  const steps = usePages("steps", parsing, (reply) => reply.steps);
  // While a far step is being fetched, the last one stays on the screen.
  const held = useRef<DetailedStep | undefined>(undefined);
  held.current = steps.at(index) ?? held.current;
  const current = held.current;
  useActiveRule(current?.rule);
  useInputMarks({ text: parsing.input, token: current?.token, error: result.errors[0] });

  return (
    <>
      <Tokens input={parsing.input} position={current?.position ?? 0} />
      <Remarks result={result} method={parsing.method} goTo={goTo} />
      <Controls index={index} total={total} goTo={goTo}>
        {current && <StepSentence step={current} method={parsing.method} result={result} />}
      </Controls>
      <div class={`panels ${METHODS[parsing.method].family}`}>
        <Trace method={parsing.method} steps={steps} total={total} index={index} goTo={goTo} />
        <TreeCard parsing={parsing} total={result.tree.total} index={index} node={current?.node}>
          {current && <CurrentForm step={current} method={parsing.method} />}
        </TreeCard>
        <TableInUse method={parsing.method} cell={current?.cell} />
        <Derivation parsing={parsing} index={index} goTo={goTo} />
      </div>
    </>
  );
}

export function ParseView() {
  const query = useQuery("parse", { method: method.value, input: input.value, count: 1, nodes: 1 });
  const { result, pending } = query;
  return (
    <>
      <div class="input-row">
        <span class="input-label" aria-hidden="true">
          Input
        </span>
        <InputEditor />
        <FileButton kind="input" class="button square" label="Open a file as the input">
          <Icon name="file" />
        </FileButton>
        <p
          role="status"
          class={result?.accepted ? "outcome accepted" : "outcome rejected"}
          aria-busy={pending}
        >
          {result && <Icon name={result.accepted ? "yes" : "no"} />}
          {result && (result.accepted ? "Accepted" : "Rejected")}
        </p>
      </div>
      <Answer query={query}>
        {(parsed, asked) => <Run parsing={{ method: asked.method, input: asked.input }} result={parsed} />}
      </Answer>
    </>
  );
}
