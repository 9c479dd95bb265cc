// Sentential forms, with the part that is about to be replaced marked.

import { hasRelationTable, isTopDown } from "../../../core/catalog.ts";
import { countFitting } from "../../../core/text.ts";
import type { DetailedStep, Form, Method } from "../../../engine/types.ts";
import { Empty, Symbols } from "../../ui/Symbols.tsx";

/** Where to start so that about `room` characters come before `end`. */
const startBefore = (symbols: string[], end: number, room: number) =>
  end - countFitting(symbols.slice(0, end).reverse(), room);

/** `room` is the number of characters to draw on each side of the place where the parser is at work. */
export function FormText({ form, room = 60 }: { form: Form; room?: number }) {
  const { symbols, from = form.split, to = from, cutBefore, cutAfter } = form;
  const start = startBefore(symbols, from, room);
  const end = to + countFitting(symbols.slice(to), room);
  const marked = form.from !== undefined;
  return (
    <span class="formula">
      {cutBefore + start > 0 && "… "}
      <Symbols names={symbols.slice(start, from)} />{" "}
      {marked && (
        <span class="handle">{from < to ? <Symbols names={symbols.slice(from, to)} /> : <Empty />}</span>
      )}{" "}
      <Symbols names={symbols.slice(to, end)} />
      {!marked && symbols.length === 0 && <Empty />}
      {(cutAfter > 0 || end < symbols.length) && " …"}
    </span>
  );
}

/** Under the tree each form has one line, so that the tree keeps its size from step to step. */
const LINE_ROOM = 32;

export function CurrentForm({ step: { form }, method }: { step: DetailedStep; method: Method }) {
  const { symbols, split, from, to, cutBefore } = form;
  const start = startBefore(symbols, split, LINE_ROOM);
  const handle = from === undefined ? undefined : symbols.slice(from, to);
  return (
    <dl class="forms">
      <dt>{hasRelationTable(method) ? "Skeletal form" : "Sentential form"}</dt>
      <dd>
        <FormText form={form} room={LINE_ROOM - 8} />
      </dd>
      {!isTopDown(method) && (
        <>
          <dt>{hasRelationTable(method) ? "On the stack" : "Viable prefix"}</dt>
          <dd class="formula">
            {cutBefore + start > 0 && "… "}
            {split > 0 ? <Symbols names={symbols.slice(start, split)} /> : <Empty />}
          </dd>
          <dt>Handle</dt>
          <dd class={handle ? "formula" : "muted"}>
            {handle ? handle.length > 0 ? <Symbols names={handle} /> : <Empty /> : "none on the stack"}
          </dd>
        </>
      )}
    </dl>
  );
}
