// The native build and the starter module answer as the full WebAssembly module does.
import { describe, expect, test } from "vitest";
import { hasTable, NOTATION_IDS } from "../../../web/core/catalog.ts";
import { STARTER_OPS } from "../../../web/engine/starter.ts";
import { CASE_FILES, readCases } from "./cases.ts";
import { callNative, engine, loadStarterEngine } from "./engines.ts";

const starter = await loadStarterEngine();

/** A request for `op` about the grammar and input of a case, with every field that a starter operation needs. */
const requestFor = (op, { grammar, notation, method = "lalr1", input = "", k, recovery }) => ({
  op,
  grammar,
  notation,
  method: ["table", "conflicts"].includes(op) && !hasTable(method) ? "lalr1" : method,
  input,
  k,
  recovery,
  inputs: [input],
  rule: 1,
  set: "follow",
});

test.each(NOTATION_IDS)("the starter module reads %s only if it is a common notation", (notation) => {
  const isCommon = ["textbook", "ebnf", "yacc"].includes(notation);
  expect(starter.answer({ op: "read", grammar: "s : a ;", notation }) !== "").toBe(isCommon);
});

describe.each(CASE_FILES)("%s", (file) => {
  const requests = readCases(file).map(({ request }) => request);

  test("the native engine gives the same replies", () => {
    expect(callNative(requests)).toEqual(requests.map(engine.call));
  });

  test.each(STARTER_OPS)("the starter module gives the same answers to %s", (op) => {
    const sample = requests.filter((_, at) => at % 5 === 0).map((request) => requestFor(op, request));
    const replies = sample.map(engine.call);
    // The starter module gives no answer where a text may be in a notation that it cannot read.
    const answered = sample.filter((request) => starter.answer(request) !== "");
    expect(answered.map(starter.call)).toEqual(answered.map(engine.call));
    expect(answered.length).toBeGreaterThanOrEqual(sample.length / 3);
    // Some cases are meant to be refused, but equal refusals alone would show nothing.
    expect(replies.filter(({ ok }) => ok).length).toBeGreaterThan(sample.length / 2);
  });
});
