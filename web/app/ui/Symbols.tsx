// Symbols, strings of symbols, rules and sets, written as a textbook writes them.
import { Fragment } from "preact";
import { countFitting, quoteInSet } from "../../core/text.ts";
import { ruleOf, useGrammar } from "../queries/grammar.ts";
import { tags } from "../store/highlighting.ts";
import { roomForSet, useUnfolding } from "./useUnfolding.ts";

/** A longer name may not fit on a line of a phone. */
const LONG_NAME = 24;

/** Terminals are bold and nonterminals italic, so colour is not what tells them apart. */
export function Sym({ name }: { name: string }) {
  const { symbolIndex, terminals, augmentedStart } = useGrammar();
  const symbol = symbolIndex.get(name);
  const known = symbol !== undefined && (symbol < terminals.length ? "terminal" : "nonterminal");
  const kind = name === "$" ? "end" : known || (name === augmentedStart ? "nonterminal" : "unknown");
  return (
    <span class={`symbol as-${kind}${name.length > LONG_NAME ? " long" : ""}`} data-is={tags({ symbol })}>
      {name}
    </span>
  );
}

/** A symbol among the commas and braces of a set or a list. */
export function SetSym({ name }: { name: string }) {
  const quote = quoteInSet(name);
  if (!quote) return <Sym name={name} />;
  return (
    <span class="formula quoted">
      {quote}
      <Sym name={name} />
      {quote}
    </span>
  );
}

export const Empty = () => <span class="symbol as-empty">ε</span>;

interface SymbolsProps {
  names: string[];
  separator?: string;
  /** Whether they stand among commas. */
  inSet?: boolean;
}

export function Symbols({ names, separator = " ", inSet = separator !== " " }: SymbolsProps) {
  return (
    <>
      {names.map((name, index) => (
        <Fragment key={index}>
          {index > 0 && separator}
          {inSet ? <SetSym name={name} /> : <Sym name={name} />}
        </Fragment>
      ))}
    </>
  );
}

/** A rule up to this long is not broken across lines in a sentence. */
const SHORT_RULE = 36;

/** A rule or, given `dot`, an LR item. A right side of over `room` characters is cut short. */
export function RuleText({ rule, dot, room = 2000 }: { rule: number; dot?: number; room?: number }) {
  const found = ruleOf(useGrammar(), rule);
  if (!found) return null;
  const rhs = dot === undefined ? found.rhs.slice(0, countFitting(found.rhs, room)) : found.rhs;
  const short = found.lhs.length + rhs.join(" ").length <= SHORT_RULE;
  return (
    <span class={short ? "formula rule short" : "formula rule"} data-is={tags({ rule })}>
      <Sym name={found.lhs} /> <span class="as-punctuation">→</span> <Symbols names={rhs.slice(0, dot)} />
      {dot === undefined ? (
        rhs.length === 0 && <Empty />
      ) : (
        <>
          {" • "}
          <Symbols names={rhs.slice(dot)} />
        </>
      )}
      {rhs.length < found.rhs.length && " …"}
    </span>
  );
}

/** A list of symbols that shows about `room` characters until asked for the rest. */
export function SymbolList({ names, room = 70 }: { names: string[]; room?: number }) {
  const { shown, toggle } = useUnfolding(names, room);
  return (
    <span class="formula list">
      <Symbols names={shown} separator=", " />
      {toggle && (
        <>
          {" "}
          <button type="button" class="link" {...toggle} />
        </>
      )}
    </span>
  );
}

export function SymbolSet({ names, withEmpty = false }: { names: string[]; withEmpty?: boolean }) {
  if (names.length === 0 && !withEmpty) return <span class="formula list">∅</span>;
  return (
    <span class="formula list">
      {"{ "}
      <SymbolList names={names} room={roomForSet(names)} />
      {withEmpty && names.length > 0 && ", "}
      {withEmpty && <Empty />}
      {" }"}
    </span>
  );
}

export function StateNumber({ state }: { state: number }) {
  return <span data-is={tags({ state })}>{state}</span>;
}
