// Remarks on a whole parse: its errors, its loop, and the conflicts that it met.

import type { ComponentChildren } from "preact";
import { isTopDown, METHODS } from "../../../core/catalog.ts";
import { number } from "../../../core/text.ts";
import { inputErrorsOf } from "../../../core/wording/rejection.ts";
import type { Method, ParseResult, Parsing } from "../../../engine/types.ts";
import { update } from "../../store/state.ts";
import { Correction } from "./Correction.tsx";
import { Errors } from "./Errors.tsx";
import { Suggestions } from "./Suggestions.tsx";
import "./remarks.css";

function Loop({ method, from, goTo }: { method: Method; from?: number; goTo(index: number): void }) {
  return (
    <div class="offer">
      <p>
        <strong>The parser would loop for ever.</strong>{" "}
        {from !== undefined && (
          <>
            <button type="button" class="link" onClick={() => goTo(from)}>
              From step {number(from + 1)}
            </button>{" "}
            it repeats itself without reading a token.{" "}
          </>
        )}
        {isTopDown(method)
          ? "Left recursion does this to a top-down parser: remove it, or choose an LR method."
          : "It keeps reducing, by a cycle of rules or by an empty rule."}
      </p>
      {METHODS[method].takesCutoff && (
        <button type="button" class="button fix" onClick={() => update({ cutoff: true })}>
          Cut off forms longer than the input
        </button>
      )}
    </div>
  );
}

interface Props {
  parsing: Parsing;
  result: ParseResult;
  goTo(index: number): void;
  children?: ComponentChildren;
}

export function Remarks({ parsing, result, goTo, children }: Props) {
  const { accepted, errors, stopped, loopFrom, gaveUp, repair, valueProblem } = result;
  const isGlobal = parsing.recovery === "global";
  const found = inputErrorsOf(result);
  return (
    <div class={accepted ? "remarks" : "remarks note bad"} aria-live="polite">
      {stopped === "loop" && <Loop method={parsing.method} from={loopFrom} goTo={goTo} />}
      {stopped === "budget" &&
        (isGlobal && !repair && errors.length > 0 ? (
          <p>
            <strong>The search for a nearest sentence ran out of steps.</strong> Phrase-level recovery copes
            with longer inputs.
          </p>
        ) : (
          <p>
            <strong>The parser ran out of steps</strong>{" "}
            {found.length > 0 ? "while it recovered from errors." : "before it could accept or reject."}
          </p>
        ))}
      {gaveUp && (
        <p>
          <strong>{gaveUp}</strong>
        </p>
      )}
      {found.length > 0 && <Errors parsing={parsing} errors={found} goTo={goTo} />}
      {repair && repair.distance > 0 && <Correction input={parsing.input} repair={repair} />}
      {isGlobal && !accepted && !repair && !stopped && !gaveUp && (
        <p>No sentence was found to correct the input to.</p>
      )}
      {valueProblem && <p class="conflict-remark">The actions give no result. {valueProblem.message}</p>}
      <Suggestions errors={found} />
      {children}
    </div>
  );
}
