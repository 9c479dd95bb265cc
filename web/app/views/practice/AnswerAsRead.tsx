// How a written answer was read: its rules symbol by symbol, and what the reader has to say of the text.
import { useMemo } from "preact/hooks";
import { applyFix, count } from "../../../core/text.ts";
import type { Diagnostic, Fix, Rule } from "../../../engine/types.ts";
import { type Grammar, GrammarContext, useGrammar } from "../../queries/grammar.ts";
import { Productions } from "../../ui/Productions.tsx";
import { answers, fillIn } from "./answers.ts";
import "./as-read.css";

const MOST_RULES = 100;
const MOST_DIAGNOSTICS = 10;

/** The exercise's grammar with the answer's symbols in place of its own, so that each is drawn as its kind. */
function withSymbolsOf(given: Grammar, rules: Rule[]): Grammar {
  const nonterminals = new Set(rules.map(({ lhs }) => lhs));
  const others = rules.flatMap(({ rhs }) => rhs).filter((name) => name !== "$" && !nonterminals.has(name));
  const terminals = [...new Set([...given.terminals.filter((name) => !nonterminals.has(name)), ...others])];
  const symbols = [...terminals, "$", ...nonterminals];
  return { ...given, terminals, symbols, symbolIndex: new Map(symbols.map((name, at) => [name, at])) };
}

const applyToAnswer = (fix: Fix) => fillIn({ grammar: applyFix(answers.peek().grammar ?? "", fix) });

interface Props {
  rules: Rule[];
  diagnostics: Diagnostic[];
  passed: boolean;
}

export function AnswerAsRead({ rules, diagnostics, passed }: Props) {
  const given = useGrammar();
  const answer = useMemo(() => withSymbolsOf(given, rules), [given, rules]);
  const warns = diagnostics.some(({ severity }) => severity === "warning");
  return (
    <details class="as-read" open={!passed || warns}>
      <summary>Your answer was read as {count(rules.length, "rule")}</summary>
      <GrammarContext.Provider value={answer}>
        <Productions rules={rules.slice(0, MOST_RULES)} />
      </GrammarContext.Provider>
      {rules.length > MOST_RULES && <p class="muted">And {count(rules.length - MOST_RULES, "more rule")}.</p>}
      {diagnostics.length > 0 && (
        <ul aria-label="Problems in your answer">
          {diagnostics.slice(0, MOST_DIAGNOSTICS).map(({ severity, line, message, fix }, at) => (
            <li key={at} class="problem">
              <p>
                <strong class={`severity-${severity}`}>{severity === "note" ? "Note" : "Warning"}</strong>{" "}
                Line {line}: {message}
              </p>
              {fix && (
                <button type="button" class="button fix" onClick={() => applyToAnswer(fix)}>
                  {fix.title}
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </details>
  );
}
