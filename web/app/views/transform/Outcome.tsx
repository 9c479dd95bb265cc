// What a transformation gives: what it loses, whether it got there, its steps and the new rules.

import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { count, number } from "../../../core/text.ts";
import { adviceForLl1, losses, TRANSFORMS } from "../../../core/wording/transforms.ts";
import { ruleCount } from "../../../engine/rules.ts";
import type { TransformName, TransformResult } from "../../../engine/types.ts";
import { type Grammar, GrammarContext, readFailure, upToDate, useGrammar } from "../../queries/grammar.ts";
import { update } from "../../store/state.ts";
import { Card } from "../../ui/Card.tsx";
import { Productions } from "../../ui/Productions.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import { apply } from "./apply.tsx";
import { LanguageKept } from "./LanguageKept.tsx";
import { TreePair } from "./TreePair.tsx";

const STEPS_AT_A_TIME = 20;
const RULES_SHOWN = 300;
/** With longer names than this, rules take the whole width and are not lined up. */
const SHORT_NAME = 10;

/** The source's symbols with the new nonterminals after them, so that a symbol lights up on both sides. */
function withAdded(source: Grammar, { added, grammar: text }: TransformResult): Grammar {
  const symbols = [...source.symbols, ...added];
  return {
    ...source,
    text,
    chosen: undefined,
    nonterminals: [...source.nonterminals, ...added],
    symbols,
    symbolIndex: new Map(symbols.map((name, at) => [name, at])),
  };
}

/** A long list scrolls on its own, which keeps the trees below it within reach. */
function Scrolling({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it.
    <section class="scrolling scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

function RemainingConflict({ conflict, rules, layering }: TransformResult) {
  if (!conflict) return null;
  return (
    <div class="note bad remaining">
      <p>
        <strong>Not LL(1).</strong> The search within its budget leaves {count(conflict.cells, "conflict")}.{" "}
        For <Sym name={conflict.nonterminal} /> on <Sym name={conflict.symbol} />, each of these applies:
      </p>
      <Productions rules={conflict.rules.slice(0, RULES_SHOWN).flatMap((rule) => rules[rule - 1] ?? [])} />
      <div class="offer">
        <p>{adviceForLl1(layering)}</p>
        {layering && (
          <button type="button" class="button fix" onClick={() => update({ transform: "layer-precedence" })}>
            Layer precedence
          </button>
        )}
      </div>
    </div>
  );
}

function Steps({ steps, stepCount }: TransformResult) {
  const [shown, setShown] = useState(STEPS_AT_A_TIME);
  return (
    <Card title="Steps" tools={count(stepCount, "step")}>
      <Scrolling label="Steps">
        <ol class="transform-steps">
          {steps.slice(0, shown).map(({ parts, before, after, cut }, at) => (
            <li key={at}>
              <p>
                {parts.map((part, place) =>
                  typeof part === "string" ? part : <Sym key={place} name={part.symbol} />,
                )}
              </p>
              <div class="before-after">
                <div>
                  <h3>Before</h3>
                  <Productions rules={before} against={cut ? undefined : { rules: after, as: "del" }} />
                </div>
                <div>
                  <h3>After</h3>
                  <Productions rules={after} against={cut ? undefined : { rules: before, as: "ins" }} />
                </div>
              </div>
              {cut && <p class="muted">This step changes more rules than are shown.</p>}
            </li>
          ))}
        </ol>
        {shown < steps.length ? (
          <button type="button" class="button" onClick={() => setShown(shown + STEPS_AT_A_TIME)}>
            Show more steps
          </button>
        ) : (
          steps.length < stepCount && (
            <p class="muted">Only the first {number(steps.length)} steps are kept.</p>
          )
        )}
      </Scrolling>
    </Card>
  );
}

function NothingToDo({ name }: { name: TransformName }) {
  return (
    <div class="note row">
      <p>Nothing to do. {TRANSFORMS[name].nothingToDo}</p>
      {name === "make-ll1" && (
        <div class="tools">
          <button type="button" class="button fix" onClick={() => update({ view: "table", method: "ll1" })}>
            See its table
          </button>
          <button type="button" class="button fix" onClick={() => update({ view: "code" })}>
            Get a parser
          </button>
        </div>
      )}
    </div>
  );
}

export function Outcome({
  name,
  result,
  pending,
}: {
  name: TransformName;
  result: TransformResult;
  pending: boolean;
}) {
  const source = useGrammar();
  const transformed = useMemo(() => withAdded(source, result), [source, result]);
  const { rules, stepCount, lost, reached, conflict } = result;
  const { goal } = TRANSFORMS[name];
  if (stepCount === 0) return conflict ? <RemainingConflict {...result} /> : <NothingToDo name={name} />;
  const loss = losses(name, lost);
  // Applying a result of older text would throw away what has been typed since.
  const isStale = pending || !upToDate.value || readFailure.value !== undefined;
  return (
    <GrammarContext.Provider value={transformed}>
      <div class="note row">
        <p>
          {loss && <strong>{loss} </strong>}
          {goal && reached !== undefined && !conflict
            ? `The result is ${reached ? "" : "not "}${goal}, and has`
            : "The result has"}{" "}
          {count(rules.length, "rule")} in place of {number(ruleCount(source))}.
        </p>
        <button
          type="button"
          class="button primary"
          aria-disabled={isStale}
          onClick={() => isStale || apply(name, result)}
        >
          Apply
        </button>
      </div>
      <GrammarContext.Provider value={source}>
        <LanguageKept result={result} />
      </GrammarContext.Provider>
      <RemainingConflict {...result} />
      <div
        class={
          source.nonterminals.some(({ length }) => length > SHORT_NAME)
            ? "transform-columns long-names"
            : "transform-columns"
        }
      >
        <Steps key={name} {...result} />
        <Card title="Result" tools={count(rules.length, "rule")}>
          <Scrolling label="Result">
            <Productions rules={rules.slice(0, RULES_SHOWN)} />
            {rules.length > RULES_SHOWN && (
              <p class="muted">Apply to see the other {count(rules.length - RULES_SHOWN, "rule")}.</p>
            )}
          </Scrolling>
        </Card>
      </div>
      <TreePair source={source} transformed={transformed} declared={lost.includes("precedence")} />
    </GrammarContext.Provider>
  );
}
