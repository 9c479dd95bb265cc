// A recursive-descent parser as pseudo-code with its current line lit, beside its call stack.
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard

import { longest } from "../../../core/text.ts";
import type { DetailedStep, ProceduresResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { usePages } from "../../queries/usePages.ts";
import { tags } from "../../store/highlighting.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { Sym, SymbolSet } from "../../ui/Symbols.tsx";
import { numberColumn, VirtualTable } from "../../ui/VirtualTable.tsx";
import "./procedures.css";
import { useFirstPage } from "../../queries/usePages.ts";

type Line = ProceduresResult["lines"][number];

const Name = ({ symbol }: { symbol: string | null }) => (symbol === null ? <>main</> : <Sym name={symbol} />);

function Statement({ line: { kind, symbol, terminals = [] }, isFirst }: { line: Line; isFirst: boolean }) {
  const name = <Name symbol={symbol} />;
  switch (kind) {
    case "procedure":
      return (
        <>
          <b>procedure</b> {name}()
        </>
      );
    case "choice":
      return (
        <>
          <b>{isFirst ? "if" : "else if"}</b> next{" "}
          {terminals.length === 1 ? (
            <>
              = <Sym name={terminals[0] ?? ""} />
            </>
          ) : (
            <>
              <b>in</b> <SymbolSet names={terminals} />
            </>
          )}
        </>
      );
    case "call":
      return <>{name}()</>;
    case "scan":
      return <>scan({name})</>;
    case "empty":
      return (
        <>
          <b>return</b> <span class="muted">(ε)</span>
        </>
      );
    case "error":
      return <>{!isFirst && <b>else </b>}error()</>;
  }
}

const indentOf = ({ kind, rule }: Line) =>
  kind === "procedure" ? 0 : kind === "choice" || rule === undefined ? 1 : 2;

/** In characters: a line of the second level, where it has wrapped. */
const DEEPEST_INDENT = 8;

function Listing({ total, calls = [] }: { total: number; calls: DetailedStep["calls"] }) {
  const lines = usePages("procedures", {}, (reply) => reply.lines);
  const { symbols } = useGrammar();
  const current = calls.at(-1)?.line;
  return (
    <VirtualTable
      label="Procedures"
      columns={[
        numberColumn("#", total),
        { title: "Code", width: "1fr", characters: longest(symbols) + DEEPEST_INDENT, class: "statement" },
      ]}
      total={total}
      current={current !== undefined && current < total ? current : undefined}
      row={(at) => {
        const line = lines.at(at);
        if (!line) return undefined;
        const isWaiting = at !== current && calls.some((call) => call.line === at);
        return {
          class: `indent-${indentOf(line)}${isWaiting ? " calling" : ""}`,
          about: tags({ rule: line.rule }),
          cells: [
            at + 1,
            <Statement key="code" line={line} isFirst={at > 0 && lines.at(at - 1)?.kind === "procedure"} />,
          ],
        };
      }}
    />
  );
}

function CallStack({ calls = [] }: { calls: DetailedStep["calls"] }) {
  return (
    <div class="call-stack">
      <h3>Call stack</h3>
      <ol class="scroller" aria-label="Call stack" tabIndex={0}>
        {calls.toReversed().map(({ procedure, line }, depth) => (
          <li key={depth} aria-current={depth === 0 || undefined}>
            <span class="formula" title={procedure ?? undefined}>
              <Name symbol={procedure} />
              ()
            </span>{" "}
            <span class="muted">line {line + 1}</span>
          </li>
        ))}
        {calls[0]?.procedure && <li class="muted">and more under these</li>}
      </ol>
    </div>
  );
}

export function Procedures({ step }: { step?: DetailedStep }) {
  return (
    <Card title="Procedures" tools="scan(t) checks that next is t, and reads on" class="procedures">
      <div class="beside">
        <Answer query={useFirstPage("procedures", {})}>
          {({ total }) => <Listing total={total} calls={step?.calls} />}
        </Answer>
        <CallStack calls={step?.calls} />
      </div>
    </Card>
  );
}
