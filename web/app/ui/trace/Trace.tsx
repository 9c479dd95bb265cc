// The trace as a textbook prints it: stack, remaining input and action, a row to a step.

import { Fragment } from "preact";
import { hasRelationTable, isTopDown } from "../../../core/catalog.ts";
import { longest } from "../../../core/text.ts";
import { relationBefore } from "../../../core/wording/relations.ts";
import { isRecovery, shownInRow } from "../../../core/wording/traceRows.ts";
import type { DetailedStep, Parsing } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import type { Pages } from "../../queries/usePages.ts";
import { tags } from "../../store/highlighting.ts";
import { Card } from "../Card.tsx";
import { ExportMenu } from "../export/ExportMenu.tsx";
import { Icon, Mark } from "../Icon.tsx";
import { RuleText, StateNumber, Sym, Symbols } from "../Symbols.tsx";
import { numberColumn, VirtualTable } from "../VirtualTable.tsx";
import { RelationSign } from "./PrecedenceSentence.tsx";
import { RemedyText } from "./Recovery.tsx";

/** A row has about this many characters of a long stack, and half as many of a long input. */
const ROOM = 48;
/** When a long stack is shortened, a handle of up to this many symbols is kept whole. */
const LONGEST_HANDLE = 24;
const RULE_ROOM = 80;
const STATE_DIGITS = 3;

export function Stack({ step: { stack, states, relations, depth, handle = 0 } }: { step: DetailedStep }) {
  const from =
    stack.length - Math.max(shownInRow(stack.toReversed(), ROOM), Math.min(handle, LONGEST_HANDLE));
  const split = Math.max(from, stack.length - handle);
  const sign = (at: number) => {
    const relation = relationBefore(relations, at);
    return (
      relation && (
        <>
          <RelationSign relation={relation} />{" "}
        </>
      )
    );
  };
  const entries = (start: number, end: number) =>
    stack.slice(start, end).map((name, offset) => (
      <Fragment key={offset}>
        {offset > 0 && <> {sign(start + offset)}</>}
        <Sym name={name} />
        {states && (
          <sub>
            <StateNumber state={states[start + offset] ?? 0} />
          </sub>
        )}
      </Fragment>
    ));
  return (
    <>
      {(from > 0 || depth > stack.length) && "… "}
      {entries(from, split)}{" "}
      {handle > 0 && (
        <>
          {sign(split)}
          <span class="handle">{entries(split, stack.length)}</span>
        </>
      )}
    </>
  );
}

/** The first `lit` tokens are underlined. */
function RemainingInput({ input, lit }: { input: string[]; lit: number }) {
  const shown = input.slice(0, Math.max(lit, shownInRow(input, ROOM / 2)));
  return (
    <>
      {lit > 0 && (
        <>
          <span class="handle">
            <Symbols names={shown.slice(0, lit)} />
          </span>
          {shown.length > lit && " "}
        </>
      )}
      <Symbols names={shown.slice(lit)} />
      {shown.at(-1) !== "$" && " …"}
    </>
  );
}

function ActionCell({ step }: { step: DetailedStep }) {
  const { action, rule, target, stack, choices, choicePoints, error } = step;
  if (action === "backtrack") {
    return (
      <>
        <Mark icon="rewind" label="Failed branch" />
        back to step {(choicePoints?.[0]?.step ?? 0) + 1}
      </>
    );
  }
  if (isRecovery(step)) {
    return (
      <>
        {error !== undefined && <Mark icon="no" label={`Error ${error + 1}`} />}
        <Mark icon="mend" label="Recovery" />
        <RemedyText step={step} />
      </>
    );
  }
  return (
    <>
      {choices && action !== "reject" && (
        <span class="conflict-word" role="img" aria-label="Conflict" title="The first action of a conflict">
          <Icon name="warning" />{" "}
        </span>
      )}
      {action !== "expand" && `${action} `}
      {(action === "expand" || action === "reduce") && <RuleText rule={rule ?? 0} room={RULE_ROOM} />}
      {action === "match" && <Sym name={stack.at(-1) ?? "$"} />}
      {action === "shift" && target !== undefined && <StateNumber state={target} />}
    </>
  );
}

interface Props {
  parsing: Parsing;
  /** The length of the lookahead, and the columns of an LL(k) table. */
  k: number;
  columns?: string[];
  steps: Pages<DetailedStep>;
  total: number;
  index: number;
  goTo(index: number): void;
}

export function Trace({ parsing, k, columns, steps, total, index, goTo }: Props) {
  const { method } = parsing;
  const { symbols, terminals, symbolIndex } = useGrammar();
  const name = longest(symbols);
  const topDown = isTopDown(method);
  const showsRelations = hasRelationTable(method);
  const legend = topDown
    ? k > 1 && "The lookahead is underlined"
    : showsRelations
      ? "The handle is underlined"
      : "States are subscripts; the handle is underlined";
  return (
    <Card
      title="Trace"
      class="trace"
      tools={
        <>
          {legend && <span>{legend}</span>}
          <ExportMenu name="Trace" subject={{ kind: "trace", parsing }} />
        </>
      }
    >
      <VirtualTable
        label="Trace"
        columns={[
          numberColumn("#", total),
          {
            title: "Stack",
            width: topDown ? "1fr" : showsRelations ? "1.5fr" : "1.2fr",
            characters: Math.min(2 * (name + STATE_DIGITS), name + 16),
            stacks: "below",
          },
          ...(showsRelations
            ? [{ title: "Rel.", width: "0fr", characters: 3, stacks: "beside" as const }]
            : []),
          {
            title: "Input",
            width: "1fr",
            characters: longest(terminals),
            stacks: "below",
            class: "remaining",
          },
          { title: "Action", width: topDown ? "1fr" : "1.1fr", characters: Math.max(name, "replace".length) },
        ]}
        total={total}
        current={index}
        row={(at) => {
          const step = steps.at(at);
          if (!step) return undefined;
          const { cell, rule, node } = step;
          const relation = showsRelations && step.relation;
          return {
            class: at > index ? "choosable ahead" : "choosable",
            is: tags({ step: at }),
            about: tags({
              rule,
              node,
              cell: cell && [cell.row, columns?.indexOf(cell.symbol) ?? symbolIndex.get(cell.symbol)],
            }),
            onClick: () => goTo(at),
            cells: [
              at + 1,
              <Stack key="stack" step={step} />,
              ...(showsRelations ? [relation && <RelationSign key="relation" relation={relation} />] : []),
              <RemainingInput key="input" input={step.input} lit={k > 1 ? k : 0} />,
              <ActionCell key="action" step={step} />,
            ],
          };
        }}
      />
    </Card>
  );
}
