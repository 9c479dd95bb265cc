// The bar over every view which says that the rules as read may not be those that were meant.
import { useEffect, useRef, useState } from "preact/hooks";
import { number } from "../../core/text.ts";
import type { Diagnostic } from "../../engine/types.ts";
import { fixGrammar } from "../actions/fixGrammar.ts";
import { doubtsOf, type Grammar, readFailure } from "../queries/grammar.ts";
import { canEditGrammar } from "../store/practice.ts";
import { selectInEditor } from "../store/selection.ts";
import { Icon } from "../ui/Icon.tsx";
import { RuleTable } from "../ui/RuleTable.tsx";
import "./doubts.css";

/** Half a rule is often in doubt, so after a keystroke the bar waits for a pause. */
const PAUSE_MS = 1200;
/** Several quick keystrokes may be read as one change. */
const KEYS_AT_ONCE = 16;
const MOST_LISTED = 20;

/** The grammar whose doubts to show. The bar comes and goes at once, unless the text is being typed. */
function useSettled(grammar: Grammar): Grammar {
  const [, setPauses] = useState(0);
  const { current } = useRef({ latest: grammar, settled: grammar });
  if (grammar !== current.latest) {
    const isKeystroke = Math.abs(grammar.text.length - current.latest.text.length) <= KEYS_AT_ONCE;
    const isTyping = isKeystroke && Boolean(document.activeElement?.closest(".grammar-editor"));
    const isShown = (each: Grammar) => doubtsOf(each).length > 0;
    if (!isTyping || isShown(grammar) === isShown(current.settled)) current.settled = grammar;
    current.latest = grammar;
  }
  useEffect(() => {
    if (current.settled === grammar) return;
    const timer = setTimeout(() => {
      current.settled = grammar;
      setPauses((pauses) => pauses + 1);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [grammar, current]);
  return current.settled;
}

function Doubt({ doubt: { from, line, message, fix }, isStale }: { doubt: Diagnostic; isStale: boolean }) {
  return (
    <li>
      <p>
        <button type="button" class="link" onClick={() => selectInEditor({ from, to: from })}>
          Line {line}
        </button>
        : {message}
      </p>
      {fix && canEditGrammar.value && (
        <button
          type="button"
          class="button fix"
          aria-disabled={isStale}
          onClick={() => isStale || fixGrammar(fix)}
        >
          {fix.title}
        </button>
      )}
    </li>
  );
}

export function Doubts({ grammar }: { grammar: Grammar }) {
  const settled = useSettled(grammar);
  const [open, setOpen] = useState<"doubts" | "rules">();
  const doubts = doubtsOf(settled);
  if (doubts.length === 0) return null;
  // The offsets of a fix hold only for the text that was read.
  const isStale = settled !== grammar || readFailure.value !== undefined;
  const toggle = (part: "doubts" | "rules", label: string) => (
    <button
      type="button"
      class="link"
      aria-expanded={open === part}
      onClick={() => setOpen(open === part ? undefined : part)}
    >
      {label}
    </button>
  );
  const listed = doubts.slice(0, open === "doubts" ? MOST_LISTED : 1);
  return (
    <section class={isStale ? "doubts stale" : "doubts"} aria-label="Doubts about the reading" tabIndex={-1}>
      <div class="doubts-head">
        <strong>
          <Icon name="warning" /> The grammar may be misread
        </strong>
        {doubts.length > 1 &&
          toggle("doubts", open === "doubts" ? "Only the first" : `${number(doubts.length - 1)} more`)}
        {toggle("rules", "Rules as read")}
      </div>
      <ul>
        {listed.map((doubt, at) => (
          <Doubt key={at} doubt={doubt} isStale={isStale} />
        ))}
      </ul>
      {listed.length === MOST_LISTED && doubts.length > MOST_LISTED && <p>Overview lists the others.</p>}
      {open === "rules" && <RuleTable label="Rules as read" />}
    </section>
  );
}

/** Stands with the verdicts. On a phone the bar is below them, out of view. */
export function DoubtMark() {
  function showBar() {
    const bar = document.querySelector<HTMLElement>(".doubts");
    bar?.scrollIntoView({ block: "nearest" });
    bar?.focus({ preventScroll: true });
  }
  return (
    <button type="button" class="doubt-mark" onClick={showBar}>
      <Icon name="warning" /> If read rightly
    </button>
  );
}
