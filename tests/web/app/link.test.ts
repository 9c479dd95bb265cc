// Writing the page's state to a fragment, and reading it back.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import * as links from "../../../web/core/links/link.ts";
import { readAddress } from "../../../web/core/links/readAddress.ts";
import { type Fields, fieldsOf, stateOf } from "../../../web/core/state.ts";
import fixtures from "../../cases/links.json";

// These tests give and expect states in their flat form, as tests/cases/links.json has them.
const plainFragment = (fields: Fields) => links.plainFragment(stateOf(fields));
const shortestFragment = (fields: Fields) => links.shortestFragment(stateOf(fields));
const readFragment = async (fragment: string, fallback: Fields) =>
  fieldsOf(await links.readFragment(fragment, stateOf(fallback)));

const fallback: Fields = { grammar: "F -> f", input: "f", method: "ll1", view: "parse", step: 2 };
const awkward: Fields = {
  grammar: "S → '&' + % # = 𝛼\n| ε",
  notation: "ebnf",
  input: "a+b &c",
  method: "lr1",
  view: "table",
  step: 9,
  k: 3,
  recovery: "phrase",
  cutoff: true,
  transform: "chomsky",
  language: "cpp",
  parser: "ielr1",
  loops: true,
  diagrams: true,
  state: 0,
  graph: true,
  tree: 12,
  accept: ["a & b", ""],
  reject: ["a\n="],
  other: "S → +",
  exercise: "write",
  goal: "chomsky",
  seed: 0,
  fixed: true,
  prompt: "<b>&\n#",
  revealed: true,
  student: "=1",
  answers: { sets: { "FIRST(S)": '"&" \\' }, "items-lr0": { I0: "S -> . a\nS -> ." } },
};
const packed = (text: string) => `z=${deflateRawSync(text).toString("base64url")}`;

test("a link written by hand is read", async () => {
  const fragment = "grammar=S+-%3E+a+S+%7C+b&input=a+b&method=ll1&view=parse&step=3";
  const state = await readFragment(fragment, awkward);
  expect(state).toEqual({ grammar: "S -> a S | b", input: "a b", method: "ll1", view: "parse", step: 3 });
  expect(plainFragment(state)).toBe(fragment);
});

test("any text survives both forms", async () => {
  expect(await readFragment(plainFragment(awkward), fallback)).toEqual(awkward);
  expect(await readFragment(packed(plainFragment(awkward)), fallback)).toEqual(awkward);
});

test("a long state is packed as raw deflate in unpadded base64url", async () => {
  const long = { ...awkward, grammar: awkward.grammar.repeat(500) };
  const fragment = await shortestFragment(long);
  expect(fragment).toMatch(/^z=[\w-]+$/);
  expect(inflateRawSync(Buffer.from(fragment.slice(2), "base64url")).toString()).toBe(plainFragment(long));
});

test("options at their defaults are left out of a link", () => {
  const defaults = {
    recovery: "none",
    cutoff: false,
    transform: "make-ll1",
    language: "python",
    loops: false,
  } as const;
  expect(plainFragment({ ...fallback, ...defaults })).toBe(plainFragment(fallback));
});

test("a short state stays plain", async () => {
  expect(await shortestFragment(fallback)).toBe(plainFragment(fallback));
});

test("unknown keys and values are ignored, and line ends are made alike", async () => {
  const state = await readFragment(
    "grammar=a%0D%0Ab&method=toString&view=__proto__&notation=x&step=-1&k=5&recovery=x&cutoff=0&state=&tree=0&new=1",
    fallback,
  );
  expect(state).toEqual({ grammar: "a\nb", input: "", method: "lalr1", view: "overview" });
});

test("answers keep only their texts, and a seed past the engine's range is ignored", async () => {
  const answers = JSON.stringify({ sets: { a: "x", b: 1, c: null }, table: ["x"], items: null });
  const state = await readFragment(String(new URLSearchParams({ answers, seed: "2147483647" })), fallback);
  expect(state).toEqual({ ...fallback, answers: { sets: { a: "x" }, table: {}, items: {} } });
});

test("a fragment without a grammar adjusts the fallback", async () => {
  expect(await readFragment("view=sets", fallback)).toEqual({ ...fallback, view: "sets" });
});

test.each(["z=", "z=!!!", "z=AAAA", packed(plainFragment(awkward)).slice(0, 30)])(
  "%s is damaged",
  async (link) => {
    await expect(readFragment(link, fallback)).rejects.toThrow("damaged");
  },
);

test("the limit of 8 MB is on the grammar's text, not on its escaped form", async () => {
  const grammar = `${"|".repeat(1 << 20)}${"a".repeat(7 << 20)}`;
  const link = (text: string) => packed(plainFragment({ ...fallback, grammar: text }));
  expect((await readFragment(link(grammar), fallback)).grammar.length).toBe(8 << 20);
  await expect(readFragment(link(`${grammar.slice(1)}é`), fallback)).rejects.toThrow("8 MB");
});

test("unpacking stops once no grammar and input within the limits could be so long", async () => {
  await expect(readFragment(packed(`other=${"a".repeat(73 << 20)}`), fallback)).rejects.toThrow("unpacks to");
});

const arrive = (link: string) => readAddress(new URL(link, "https://example.edu/"));

test.each(fixtures.links)("a released link gives its state: $about", async ({ link, state }) => {
  const arrival = await arrive(link);
  expect(arrival && fieldsOf(arrival.state)).toEqual(state);
  expect(arrival?.warning).toBeUndefined();
});

test("a plain link that is cut within an escape or a character is doubted, and no other", async () => {
  const link = `#${new URLSearchParams({ grammar: "S →é𝛼 a" })}`;
  for (let end = link.indexOf("%") + 2; end <= link.length; end++) {
    const cut = link.slice(0, end);
    const isWhole = /(%92|%A9|%BC|\+|a)$/.test(cut);
    expect([cut, (await arrive(cut))?.warning === undefined]).toEqual([cut, isWhole]);
  }
});

test("a Grammophone link that is not base64 is damaged", async () => {
  await expect(arrive("?s=UyAtP")).rejects.toThrow("damaged");
});
