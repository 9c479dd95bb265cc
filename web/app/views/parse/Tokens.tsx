// How the input was split: a strip of tokens that follows the parser's lookahead.
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { count, number } from "../../../core/text.ts";
import type { ParseError, TokensResult } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { IconButton, Mark } from "../../ui/Icon.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import "./tokens.css";

const WINDOW = 100;
/** The most characters of a token that are drawn. */
const LONGEST_TEXT = 200;

interface TokenProps {
  token: Pick<TokensResult["tokens"][number], "terminal" | "text">;
  title: string;
  current: boolean;
  /** Whether the current step gives it back to the input. */
  rewound: boolean;
  faulty: boolean;
}

function Token({ token: { terminal, text }, title, current, rewound, faulty }: TokenProps) {
  return (
    <li
      class={terminal === null ? "unknown" : rewound ? "rewound" : undefined}
      aria-current={current || undefined}
      title={title}
    >
      {rewound && <Mark icon="rewind" label="Given back" />}
      {faulty && terminal !== null && <Mark icon="no" label="Error" />}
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

interface Props {
  input: string;
  /** How many tokens the parser has read, and how many it looks at. */
  position: number;
  k: number;
  /** The position that the current step goes back to. */
  rewindsTo?: number;
  errors: ParseError[];
}

export function Tokens({ input, position, k, rewindsTo = position, errors }: Props) {
  // A window that the user turned to stays until the parser reads on.
  const [pagedTo, setPagedTo] = useState<number>();
  useEffect(() => setPagedTo(undefined), [input, position]);
  const wanted = pagedTo ?? position - (position % WINDOW);
  const { result, answer } = useQuery("tokens", { input, from: wanted, count: WINDOW });
  const from = answer?.asked.from ?? 0;
  const { tokens = [], total = 0 } = result ?? {};
  const isLast = from + WINDOW > total;
  const flagsOf = (at: number) => ({
    current: at >= position && at < position + k,
    rewound: at >= rewindsTo && at < position,
    faulty: errors.some((error) => error.position === at),
  });

  const strip = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const list = strip.current;
    const centreLookahead = () => {
      const lit = list?.querySelector<HTMLElement>("[aria-current]");
      list?.scrollTo({ left: lit ? lit.offsetLeft - (list.clientWidth - lit.offsetWidth) / 2 : 0 });
    };
    centreLookahead();
    // The web fonts may arrive after the first result, and they change the tokens' widths.
    document.fonts.addEventListener("loadingdone", centreLookahead);
    return () => document.fonts.removeEventListener("loadingdone", centreLookahead);
  }, [result, position]);

  return (
    <div class="tokens">
      <span class="input-label" aria-hidden="true">
        Tokens
      </span>
      <ol class="scroller" ref={strip} aria-label="Tokens" tabIndex={0}>
        {tokens.map((token, index) => (
          <Token
            key={from + index}
            token={token}
            title={`Line ${token.line}, column ${token.column}`}
            {...flagsOf(from + index)}
          />
        ))}
        {result && isLast && (
          <Token token={{ terminal: "$", text: "$" }} title="The end of the input" {...flagsOf(total)} />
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
              inactive={from === 0}
              onClick={() => setPagedTo(Math.max(0, from - WINDOW))}
            />
            <IconButton
              icon="forward"
              label="Later tokens"
              inactive={isLast}
              onClick={() => setPagedTo(isLast ? from : from + WINDOW)}
            />
          </>
        )}
      </div>
    </div>
  );
}
