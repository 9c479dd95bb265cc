// Sentential forms, with the part that is about to be replaced marked.
import type { DetailedStep, Form, Method } from "../../../engine/types.ts";
import { isTopDown } from "../../catalog.ts";
import { Empty, Symbols } from "../../parts/Symbols.tsx";

/** How many symbols are drawn on each side of the place where the parser is at work. */
const CONTEXT = 12;

export function FormText({ form }: { form: Form }) {
  const { symbols, from = form.split, to = from, cutBefore, cutAfter } = form;
  const start = Math.max(0, from - CONTEXT);
  const end = to + CONTEXT;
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

export function CurrentForm({ step: { form }, method }: { step: DetailedStep; method: Method }) {
  const { symbols, split, from, to, cutBefore } = form;
  const start = Math.max(0, split - CONTEXT);
  const handle = from === undefined ? undefined : symbols.slice(from, to);
  return (
    <dl class="forms">
      <dt>Sentential form</dt>
      <dd>
        <FormText form={form} />
      </dd>
      {!isTopDown(method) && (
        <>
          <dt>Viable prefix</dt>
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
