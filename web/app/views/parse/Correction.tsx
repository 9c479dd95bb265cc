// Global correction: the nearest sentence as a diff against the input, and a button that adopts it.

import type { ComponentChildren } from "preact";
import { withFields } from "../../../core/state.ts";
import { applyFix, count } from "../../../core/text.ts";
import type { Fix, ParseResult } from "../../../engine/types.ts";
import { replaceWork } from "../../persistence/address.ts";
import { type Grammar, useGrammar } from "../../queries/grammar.ts";
import { ask } from "../../queries/queries.ts";
import { warn } from "../../store/notice.ts";
import { state } from "../../store/state.ts";
import { Sym, Symbols } from "../../ui/Symbols.tsx";

type Repair = NonNullable<ParseResult["repair"]>;

/** This many unchanged tokens are shown on each side of an edit. */
const CONTEXT = 8;

function Unchanged({ names }: { names: string[] }) {
  if (names.length <= 2 * CONTEXT) return <Symbols names={names} />;
  return (
    <>
      <Symbols names={names.slice(0, CONTEXT)} /> … <Symbols names={names.slice(-CONTEXT)} />
    </>
  );
}

function Diff({ repair: { tokens, edits } }: { repair: Repair }) {
  const parts: ComponentChildren[] = [];
  let shown = 0;
  for (const { at, text, terminal } of edits) {
    if (at > shown) parts.push(<Unchanged names={tokens.slice(shown, at)} />, " ");
    const replaces = text !== undefined && terminal !== undefined;
    if (text !== undefined) parts.push(<del data-edit={replaces ? "replace" : "delete"}>{text}</del>, " ");
    if (terminal !== undefined)
      parts.push(
        <ins data-edit={replaces ? "with" : "insert"}>
          <Sym name={terminal} />
        </ins>,
        " ",
      );
    shown = terminal === undefined ? at : at + 1;
  }
  return (
    <p class="formula diff">
      {parts}
      <Unchanged names={tokens.slice(shown)} />
    </p>
  );
}

/** Edits the input in place, so that the other tokens keep their text and their layout. */
async function applyCorrection(grammar: Grammar, input: string, repair: Repair): Promise<void> {
  const edits: Fix["edits"] = [];
  for (const { action, position, terminal = "", input: added = terminal } of repair.edits) {
    // The token before is read too: what is inserted goes after it, and so never into a closing comment.
    const first = Math.max(0, position - 1);
    const outcome = await ask("tokens", grammar, { input, from: first, count: 2 });
    if (!outcome.ok) return warn(outcome.error.message);
    const token = outcome.tokens[position - first];
    const after = position > 0 ? (outcome.tokens[0]?.to ?? 0) : 0;
    const { from, to } = action === "insert" || !token ? { from: after, to: after } : token;
    const [left, right] = [/\S/.test(input[from - 1] ?? ""), /\S/.test(input[to] ?? "")];
    if (action !== "skip") {
      const follows = edits.at(-1)?.to === from && /\S$/.test(edits.at(-1)?.insert ?? "");
      edits.push({ from, to, insert: `${left || follows ? " " : ""}${added}${right ? " " : ""}` });
    } else if (!left && input[to] === " ") edits.push({ from, to: to + 1, insert: "" });
    else edits.push({ from, to, insert: left && right ? " " : "" });
  }
  if (state.peek().document.input !== input) return;
  const corrected = applyFix(input, { title: "", edits });
  replaceWork(
    withFields(state.peek(), { input: corrected, step: undefined }),
    "The input is now the nearest sentence.",
  );
}

export function Correction({ input, repair }: { input: string; repair: Repair }) {
  const grammar = useGrammar();
  return (
    <div class="correction">
      <strong>Nearest sentence, {count(repair.distance, "edit")} away</strong>
      <Diff repair={repair} />
      <button type="button" class="button fix" onClick={() => void applyCorrection(grammar, input, repair)}>
        Use as the input
      </button>
    </div>
  );
}
