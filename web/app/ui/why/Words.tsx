// Draws a phrase, with its symbols, rules and states linked to the rest of the page.

import type { Part, Phrase } from "../../../core/wording/phrase.ts";
import { RuleText, StateNumber, Symbols } from "../Symbols.tsx";

function Word({ part }: { part: Part }) {
  if (typeof part === "string") return <>{part}</>;
  if ("symbols" in part) return <Symbols names={part.symbols} />;
  return "state" in part ? <StateNumber state={part.state} /> : <RuleText rule={part.rule} dot={part.dot} />;
}

export function Words({ phrase }: { phrase: Phrase }) {
  return (
    <>
      {phrase.map((part, index) => (
        <Word key={index} part={part} />
      ))}
    </>
  );
}
