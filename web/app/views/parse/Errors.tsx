// The errors of a parse, each with a link to its step and what phrase-level recovery did about it.
import { useState } from "preact/hooks";
import { METHODS } from "../../../core/catalog.ts";
import { number } from "../../../core/text.ts";
import { isRecovery } from "../../../core/wording/traceRows.ts";
import type { ParseError, Parsing } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { Sym, SymbolList } from "../../ui/Symbols.tsx";
import { RemedyText } from "../../ui/trace/Recovery.tsx";

/** A longer list waits to be asked for, so that the controls stay in view. */
const FEW = 4;
/** A repair is looked for in this many steps from its error, and this many of its edits are named. */
const REACH = 100;
const MOST_EDITS = 5;

function ErrorText({ error: { found, unknown, expected } }: { error: ParseError }) {
  return (
    <>
      {unknown ? (
        <>
          no terminal matches “<code>{found}</code>”
        </>
      ) : found === "$" ? (
        "the input ends too soon"
      ) : (
        <>
          found <Sym name={found} />
        </>
      )}
      .{" "}
      {expected.length === 0 ? (
        "Nothing can come here."
      ) : (
        <>
          Expected {expected.length > 1 && "one of "}
          {expected.length === 1 && expected[0] === "$" ? (
            "the end of the input"
          ) : (
            <SymbolList names={expected} />
          )}
        </>
      )}
    </>
  );
}

/** The recovery steps from `from` up to `to`, where the next error is. */
function Repair({ parsing, from, to = Infinity }: { parsing: Parsing; from: number; to?: number }) {
  const { result } = useQuery("steps", { ...parsing, from, count: Math.max(1, Math.min(to - from, REACH)) });
  const edits = result?.steps.filter(isRecovery) ?? [];
  if (edits.length === 0) return null;
  return (
    <>
      {edits.slice(0, MOST_EDITS).map((step, index) => (
        <span key={index} class="repair">
          <RemedyText step={step} />{" "}
        </span>
      ))}
      {edits.length > MOST_EDITS && " …"}
    </>
  );
}

interface Props {
  parsing: Parsing;
  errors: ParseError[];
  goTo(index: number): void;
}

export function Errors({ parsing, errors, goTo }: Props) {
  const [open, setOpen] = useState(false);
  const long = errors.length > FEW + 1;
  return (
    <>
      <ol class={errors.length > 1 ? "errors scroller several" : "errors scroller"} aria-label="Errors">
        {(long && !open ? errors.slice(0, FEW) : errors).map((error, index) => (
          <li key={index}>
            <button
              type="button"
              class="link"
              title={
                METHODS[parsing.method].countsTrees
                  ? "Go to the last step"
                  : `Go to step ${number(error.step + 1)}`
              }
              onClick={() => goTo(error.step)}
            >
              Line {error.line}, column {error.column}
            </button>
            : {error.message ? <strong>{error.message}</strong> : <ErrorText error={error} />}
            {parsing.recovery === "phrase" && (
              <>
                {" "}
                <Repair parsing={parsing} from={error.step} to={errors[index + 1]?.step} />
              </>
            )}
          </li>
        ))}
      </ol>
      {long && (
        <button type="button" class="link" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? "Show fewer" : `Show all ${number(errors.length)} errors`}
        </button>
      )}
    </>
  );
}
