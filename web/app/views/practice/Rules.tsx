// The numbered rules beside a sheet, with those of a hint lit. In a parse they are the moves to choose from.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { number } from "../../../core/text.ts";
import { hasLongNames, ruleOf, useGrammar } from "../../queries/grammar.ts";
import { useActiveRule } from "../../store/highlighting.ts";
import { Card } from "../../ui/Card.tsx";
import { RuleText } from "../../ui/Symbols.tsx";
import type { Hint } from "./useMarking.ts";

/** A grammar of more than MANY rules gets a search box. At most MOST_DRAWN rules are drawn. */
const MANY = 30;
const MOST_DRAWN = 300;

interface Props {
  hint?: Hint;
  /** The nonterminal whose rules a long list scrolls to. */
  inSight?: string;
  title?: string;
  /** Whether rule 0 is listed. By default it is if the text has it. */
  withStart?: boolean;
  onChoose?(rule: number): void;
}

function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const at = buttons.findIndex((button) => button.matches(":focus"));
  const index = {
    ArrowUp: at - 1,
    ArrowLeft: at - 1,
    ArrowDown: at + 1,
    ArrowRight: at + 1,
    Home: 0,
    End: -1,
  }[event.key];
  if (at < 0 || index === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  buttons.at(index % buttons.length)?.focus();
}

/** Every keystroke redraws the sheet, and the rules need not be drawn with it. */
const NumberedRule = ({ rule }: { rule: number }) =>
  useMemo(
    () => (
      <>
        <span class="number">{rule}</span> <RuleText rule={rule} room={200} />
      </>
    ),
    [rule],
  );

export function Rules({ hint, inSight, title = "Rules", withStart, onChoose }: Props) {
  const grammar = useGrammar();
  const [wanted, setWanted] = useState("");
  const [stop, setStop] = useState(1);
  const list = useRef<HTMLUListElement>(null);
  const lit = hint?.steps.slice(0, hint.shown).findLast(({ rules }) => rules.length > 0)?.rules ?? [];
  useActiveRule(lit[0]);
  useEffect(() => {
    const rule = lit[0] ?? grammar.rules.findIndex(({ lhs }) => lhs === inSight) + 1;
    const first = list.current?.querySelector<HTMLElement>(`[data-rule="${rule}"]`);
    if (first) list.current?.scrollTo({ top: first.offsetTop - list.current.clientHeight / 2 });
  }, [lit[0], inSight]);

  const isLong = grammar.rules.length > MANY;
  const start = isLong ? wanted.trim().toLowerCase() : "";
  const found = [
    ...((withStart ?? grammar.startRule) ? [0] : []),
    ...grammar.rules.map((_, at) => at + 1),
  ].filter((rule) => ruleOf(grammar, rule)?.lhs.toLowerCase().startsWith(start));
  const ofNextSymbol = found.filter((rule) => ruleOf(grammar, rule)?.lhs === inSight).slice(0, MOST_DRAWN);
  const drawn = [...new Set([...found.slice(0, MOST_DRAWN), ...ofNextSymbol, ...lit])].sort((a, b) => a - b);
  const tabStop =
    (isLong && !ofNextSymbol.includes(stop) ? ofNextSymbol[0] : undefined) ??
    (drawn.includes(stop) ? stop : drawn[0]);
  const finder = (
    <input
      class="field"
      type="search"
      aria-label="Find the rules of a nonterminal"
      placeholder="Left side"
      value={wanted}
      onInput={({ currentTarget }) => setWanted(currentTarget.value)}
    />
  );
  return (
    <Card
      title={title}
      class={hasLongNames(grammar) ? "rule-card long-names" : "rule-card"}
      tools={isLong && finder}
    >
      <ul
        class="scroller"
        ref={list}
        aria-label={title}
        tabIndex={onChoose ? undefined : 0}
        onKeyDown={onKeyDown}
      >
        {drawn.map((rule) => {
          const text = <NumberedRule rule={rule} />;
          return (
            <li key={rule} data-rule={rule} aria-current={lit.includes(rule) || undefined}>
              {onChoose ? (
                <button
                  type="button"
                  tabIndex={rule === tabStop ? 0 : -1}
                  onFocus={() => setStop(rule)}
                  onClick={() => onChoose(rule)}
                >
                  {text}
                </button>
              ) : (
                <div>{text}</div>
              )}
            </li>
          );
        })}
      </ul>
      {drawn.length === 0 && <p class="caption">No left side begins like that.</p>}
      {found.length > drawn.length && (
        <p class="caption">{number(found.length - drawn.length)} more. Type a left side to find them.</p>
      )}
    </Card>
  );
}
