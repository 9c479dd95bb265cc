// The trace as a textbook prints it: stack, remaining input and action, a row to a step.
import { Fragment } from "preact";
import type { DetailedStep, Method } from "../../../engine/types.ts";
import { isTopDown } from "../../catalog.ts";
import { Card } from "../../parts/Card.tsx";
import { Icon } from "../../parts/Icon.tsx";
import { RuleText, StateNumber, Sym, Symbols } from "../../parts/Symbols.tsx";
import { numberColumn, VirtualTable } from "../../parts/VirtualTable.tsx";
import { ruleOf, useGrammar } from "../../state/grammar.ts";
import type { Pages } from "../../state/pages.ts";
import { tags } from "../../state/pointing.ts";
import { fitting } from "../../text.ts";

/** A row has room for about this many characters of the stack, of the input and of a rule. */
const ROOM = 36;

function Stack({ step: { stack, states, depth, action, rule } }: { step: DetailedStep }) {
  const grammar = useGrammar();
  const handle = action === "reduce" ? (ruleOf(grammar, rule ?? 0)?.rhs.length ?? 0) : 0;
  const from = stack.length - fitting(stack.toReversed(), ROOM);
  const split = Math.max(from, stack.length - handle);
  const entries = (start: number, end: number) =>
    stack.slice(start, end).map((name, offset) => (
      <Fragment key={offset}>
        {offset > 0 && " "}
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
      {entries(from, split)} {handle > 0 && <span class="handle">{entries(split, stack.length)}</span>}
    </>
  );
}

function Remaining({ input }: { input: string[] }) {
  // Input that cannot be shown to its end is not worth a second line.
  const shown = fitting(input, ROOM) === input.length ? input : input.slice(0, fitting(input, ROOM / 2 - 2));
  return (
    <>
      <Symbols names={shown} />
      {shown.at(-1) !== "$" && " …"}
    </>
  );
}

function ActionCell({ step: { action, rule, target, stack, choices } }: { step: DetailedStep }) {
  return (
    <>
      {choices && action !== "reject" && (
        <span class="conflict-word" role="img" aria-label="Conflict" title="The first action of a conflict">
          <Icon name="warning" />{" "}
        </span>
      )}
      {action !== "expand" && `${action} `}
      {(action === "expand" || action === "reduce") && <RuleText rule={rule ?? 0} room={ROOM} />}
      {action === "match" && <Sym name={stack.at(-1) ?? "$"} />}
      {action === "shift" && <StateNumber state={target ?? 0} />}
    </>
  );
}

interface Props {
  method: Method;
  steps: Pages<DetailedStep>;
  total: number;
  index: number;
  goTo(index: number): void;
}

export function Trace({ method, steps, total, index, goTo }: Props) {
  const { symbols, symbolIndex } = useGrammar();
  const longNames = symbols.some((name) => name.length > 10);
  const topDown = isTopDown(method);
  return (
    <Card title="Trace" class="trace" tools={!topDown && "States are subscripts; the handle is underlined"}>
      <VirtualTable
        label="Trace"
        minWidth={longNames ? "28rem" : undefined}
        columns={[
          numberColumn("#", total),
          { title: "Stack", width: topDown ? "1fr" : "1.2fr" },
          { title: "Input", width: "1fr", class: "remaining" },
          { title: "Action", width: topDown ? "1fr" : "1.1fr" },
        ]}
        total={total}
        current={index}
        row={(at) => {
          const step = steps.at(at);
          if (!step) return undefined;
          const { cell, rule, node } = step;
          return {
            class: at > index ? "choosable ahead" : "choosable",
            is: tags({ step: at }),
            about: tags({ rule, node, cell: cell && [cell.row, symbolIndex.get(cell.symbol)] }),
            onClick: () => goTo(at),
            cells: [
              at + 1,
              <Stack key="stack" step={step} />,
              <Remaining key="input" input={step.input} />,
              <ActionCell key="action" step={step} />,
            ],
          };
        }}
      />
    </Card>
  );
}
