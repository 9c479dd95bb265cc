// Sets whose members can be selected to ask why they are there. Use them inside RovingFocus.
import { type ComponentChildren, Fragment } from "preact";
import { useState } from "preact/hooks";
import { plainText } from "../../../core/wording/phrase.ts";
import { claimPhrase } from "../../../core/wording/reasons.ts";
import { type Grammar, ruleOf, useGrammar } from "../../queries/grammar.ts";
import { Empty, SetSym } from "../Symbols.tsx";
import { roomForSet, useUnfolding } from "../useUnfolding.ts";
import type { MemberQuestion } from "./WhyCard.tsx";
import "./why.css";

export interface MemberSelection {
  question?: MemberQuestion;
  ask(question?: MemberQuestion): void;
}

function canBeAsked(question: MemberQuestion, { symbolIndex, terminals, rules }: Grammar): boolean {
  const place = (name: string) => symbolIndex.get(name) ?? Number.NaN;
  return (
    (!("nonterminal" in question) || place(question.nonterminal) > terminals.length) &&
    (!("terminal" in question) || place(question.terminal) <= terminals.length) &&
    (!("rule" in question) || question.rule <= rules.length)
  );
}

/** The selected member of a table. It outlasts edits for as long as the grammar has what it names. */
export function useMemberSelection(): MemberSelection {
  const grammar = useGrammar();
  const [question, ask] = useState<MemberQuestion>();
  return { question: question && canBeAsked(question, grammar) ? question : undefined, ask };
}

interface MemberProps {
  selection: MemberSelection;
  question: MemberQuestion;
  children: ComponentChildren;
}

export function Member({ selection, question, children }: MemberProps) {
  const grammar = useGrammar();
  return (
    <button
      type="button"
      class="member"
      tabIndex={-1}
      aria-description={`Why ${plainText(claimPhrase(question), (rule) => ruleOf(grammar, rule))}`}
      aria-pressed={JSON.stringify(question) === JSON.stringify(selection.question)}
      onClick={() => selection.ask(question)}
    >
      {children}
    </button>
  );
}

interface Props {
  selection: MemberSelection;
  names: string[];
  questionOf(terminal: string): MemberQuestion;
  /** The nonterminal whose being nullable puts ε in the set. */
  nullable?: string;
}

export function Members({ selection, names, questionOf, nullable }: Props) {
  const { shown, toggle } = useUnfolding(names, roomForSet(names));
  const entries = shown.map((name) => (
    <Member key={name} selection={selection} question={questionOf(name)}>
      <SetSym name={name} />
    </Member>
  ));
  if (toggle) entries.push(<button type="button" class="link" tabIndex={-1} {...toggle} />);
  const more = toggle ? entries.length - 1 : undefined;
  if (nullable !== undefined) {
    entries.push(
      <Member selection={selection} question={{ fact: "nullable", nonterminal: nullable }}>
        <Empty />
      </Member>,
    );
  }
  if (entries.length === 0) return <span class="formula list">∅</span>;
  return (
    <span class="formula list members">
      {entries.map((entry, index) => (
        <Fragment key={index === more ? "more" : index}>
          {index > 0 && " "}
          <span class="entry">
            {index === 0 && "{ "}
            {entry}
            {index < entries.length - 1 ? "," : " }"}
          </span>
        </Fragment>
      ))}
    </span>
  );
}
