// Strings of up to k terminals, and sets of them.
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { number } from "../../core/text.ts";
import { useGrammar } from "../queries/grammar.ts";
import { Empty, Symbols } from "./Symbols.tsx";

/** A column's name: terminals with spaces between, each of which may have spaces of its own. */
export function Lookahead({ text, inSet }: { text: string; inSet?: boolean }) {
  const { symbolIndex } = useGrammar();
  const names: string[] = [];
  let isOpen = false;
  for (const word of symbolIndex.has(text) ? [text] : text.split(" ")) {
    const name: string = isOpen ? `${names.pop()} ${word}` : word;
    names.push(name);
    isOpen = !symbolIndex.has(name);
  }
  return (
    <span class="formula">
      <Symbols names={names} inSet={inSet} />
    </span>
  );
}

const FEW = 12;
/** Each click shows this many times as much: a set may hold many thousands of strings. */
const GROWTH = 10;

export function StringSet({ strings }: { strings: (string | string[])[] }) {
  const [shown, setShown] = useState(FEW);
  if (strings.length === 0) return <span class="formula list">∅</span>;
  return (
    <span class="formula list">
      {"{ "}
      {strings.slice(0, shown).map((string, index) => (
        <Fragment key={index}>
          {index > 0 && ", "}
          <span class="string">
            {typeof string === "string" ? (
              <Lookahead text={string} inSet />
            ) : string.length > 0 ? (
              <Symbols names={string} inSet />
            ) : (
              <Empty />
            )}
          </span>
        </Fragment>
      ))}
      {strings.length > shown && (
        <>
          {" "}
          <button type="button" class="link" onClick={() => setShown(shown * GROWTH)}>
            +{number(strings.length - shown)} more
          </button>
        </>
      )}
      {" }"}
    </span>
  );
}
