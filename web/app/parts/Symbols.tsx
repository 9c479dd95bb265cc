// Symbols, strings of symbols, rules and sets, written as a textbook writes them.
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { ruleOf, useGrammar } from "../state/grammar.ts";
import { tags } from "../state/pointing.ts";
import { number } from "../text.ts";

/** Terminals are bold and nonterminals italic, so colour is not what tells them apart. */
export function Sym({ name }: { name: string }) {
  const { symbolIndex, terminals } = useGrammar();
  const symbol = symbolIndex.get(name);
  const kind = name === "$" ? "end" : (symbol ?? Infinity) < terminals.length ? "terminal" : "nonterminal";
  return (
    <span class={`symbol as-${kind}`} data-is={tags({ symbol })}>
      {name}
    </span>
  );
}

export const Empty = () => <span class="symbol as-empty">ε</span>;

export function Symbols({ names, separator = " " }: { names: string[]; separator?: string }) {
  return (
    <>
      {names.map((name, index) => (
        <Fragment key={index}>
          {index > 0 && separator}
          <Sym name={name} />
        </Fragment>
      ))}
    </>
  );
}

/** A rule or, given `dot`, an LR item. */
export function RuleText({ rule, dot }: { rule: number; dot?: number }) {
  const found = ruleOf(useGrammar(), rule);
  if (!found) return null;
  const { lhs, rhs } = found;
  return (
    <span class="formula rule" data-is={tags({ rule })}>
      <Sym name={lhs} /> <span class="as-punctuation">→</span>{" "}
      {dot === undefined ? (
        rhs.length > 0 ? (
          <Symbols names={rhs} />
        ) : (
          <Empty />
        )
      ) : (
        <>
          <Symbols names={rhs.slice(0, dot)} /> <b class="dot">•</b> <Symbols names={rhs.slice(dot)} />
        </>
      )}
    </span>
  );
}

/** A list of symbols that shows its first few until asked for the rest. */
export function SymbolList({ names, limit = 12 }: { names: string[]; limit?: number }) {
  const [open, setOpen] = useState(false);
  const long = names.length > limit + 2;
  return (
    <span class="formula list">
      <Symbols names={long && !open ? names.slice(0, limit) : names} separator=", " />
      {long && (
        <>
          {" "}
          <button type="button" class="link" aria-expanded={open} onClick={() => setOpen(!open)}>
            {open ? "fewer" : `+${number(names.length - limit)} more`}
          </button>
        </>
      )}
    </span>
  );
}

export function SymbolSet({ names, withEmpty = false }: { names: string[]; withEmpty?: boolean }) {
  if (names.length === 0 && !withEmpty) return <span class="formula list">∅</span>;
  const limit = names.slice(0, 12).join("").length > 50 ? 4 : 12;
  return (
    <span class="formula list">
      {"{\u00a0"}
      <SymbolList names={names} limit={limit} />
      {withEmpty && names.length > 0 && ", "}
      {withEmpty && <Empty />}
      {"\u00a0}"}
    </span>
  );
}

export function StateNumber({ state }: { state: number }) {
  return <span data-is={tags({ state })}>{state}</span>;
}
