// How the input was split: a strip of tokens that follows the parser's lookahead.
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { TokensResult } from "../../../engine/types.ts";
import { IconButton } from "../../parts/Icon.tsx";
import { Sym } from "../../parts/Symbols.tsx";
import { useQuery } from "../../state/query.ts";
import { count, number } from "../../text.ts";
import "./tokens.css";

const WINDOW = 100;
/** Of a token's text, no more than this can be in sight. */
const LONGEST_TEXT = 200;

function Token({ token, current }: { token: TokensResult["tokens"][number]; current: boolean }) {
  const { terminal, text, line, column } = token;
  return (
    <li
      class={terminal === null ? "unknown" : undefined}
      aria-current={current || undefined}
      title={`Line ${line}, column ${column}`}
    >
      {terminal === null ? <strong>no match</strong> : <Sym name={terminal} />}
      {text !== terminal && (
        <>
          {" "}
          <span class="lexeme">{text.slice(0, LONGEST_TEXT)}</span>
        </>
      )}
    </li>
  );
}

/** `position` counts the tokens that the parser has read. */
export function Tokens({ input, position }: { input: string; position: number }) {
  // A window that the user turned to stays until the parser reads on.
  const [turnedTo, setTurnedTo] = useState<number>();
  useEffect(() => setTurnedTo(undefined), [input, position]);
  const wanted = turnedTo ?? position - (position % WINDOW);
  const { result, answer } = useQuery("tokens", { input, from: wanted, count: WINDOW });
  const from = answer?.asked.from ?? 0;
  const { tokens = [], total = 0 } = result ?? {};
  const isLast = from + WINDOW > total;

  const strip = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const list = strip.current;
    const lit = list?.querySelector<HTMLElement>("[aria-current]");
    list?.scrollTo({ left: lit ? lit.offsetLeft - (list.clientWidth - lit.offsetWidth) / 2 : 0 });
  }, [result, position]);

  return (
    <div class="tokens">
      <span class="input-label" aria-hidden="true">
        Tokens
      </span>
      <ol ref={strip} aria-label="Tokens" tabIndex={0}>
        {tokens.map((token, index) => (
          <Token key={from + index} token={token} current={from + index === position} />
        ))}
        {result && isLast && (
          <li aria-current={position >= total || undefined} title="The end of the input">
            <Sym name="$" />
          </li>
        )}
      </ol>
      <div class="tools">
        {total < WINDOW ? (
          result && count(total, "token")
        ) : (
          <>
            <span>
              {tokens.length > 0 ? `${number(from + 1)}–${number(from + tokens.length)}` : "End"} of{" "}
              {number(total)}
            </span>
            <IconButton
              icon="back"
              label="Earlier tokens"
              idle={from === 0}
              onClick={() => setTurnedTo(Math.max(0, from - WINDOW))}
            />
            <IconButton
              icon="forward"
              label="Later tokens"
              idle={isLast}
              onClick={() => setTurnedTo(isLast ? from : from + WINDOW)}
            />
          </>
        )}
      </div>
    </div>
  );
}
