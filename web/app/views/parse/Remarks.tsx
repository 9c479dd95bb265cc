// What there is to say about a whole parse: its error, its loop, and the conflicts that it met.
import type { Method, ParseError, ParseResult } from "../../../engine/types.ts";
import { isTopDown } from "../../catalog.ts";
import { Sym, SymbolList } from "../../parts/Symbols.tsx";
import { count, number } from "../../text.ts";

function ErrorText({ error: { line, column, found, unknown, expected } }: { error: ParseError }) {
  return (
    <p>
      <strong>
        Line {line}, column {column}:
      </strong>{" "}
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
    </p>
  );
}

interface Props {
  result: ParseResult;
  method: Method;
  goTo(index: number): void;
}

export function Remarks({
  result: { accepted, errors, stopped, loopFrom, conflictSteps },
  method,
  goTo,
}: Props) {
  if (accepted && conflictSteps === 0) return null;
  return (
    <div class={accepted ? "remarks" : "remarks note bad"} aria-live="polite">
      {stopped === "loop" && (
        <p>
          <strong>The parser would loop for ever.</strong>{" "}
          {loopFrom !== undefined && (
            <>
              <button type="button" class="link" onClick={() => goTo(loopFrom)}>
                From step {number(loopFrom + 1)}
              </button>{" "}
              it repeats itself without reading a token.{" "}
            </>
          )}
          {isTopDown(method)
            ? "Left recursion does this to a top-down parser: remove it, or choose an LR method."
            : "It keeps reducing, by a cycle of rules or by an empty rule."}
        </p>
      )}
      {stopped === "budget" && (
        <p>
          <strong>The parser ran out of steps,</strong> so it is not decided whether this input is a sentence.
        </p>
      )}
      {!stopped && errors.map((error) => <ErrorText key={error.from} error={error} />)}
      {conflictSteps > 0 && (
        <p class="conflict-remark">
          {count(conflictSteps, "step")} met a conflict and took its first action.{" "}
          {accepted ? "Another choice might give another tree." : "Another choice might accept this input."}
        </p>
      )}
    </div>
  );
}
