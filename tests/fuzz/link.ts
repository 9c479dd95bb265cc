// A seeded, mutating fuzzer for the link decoder. tests/web/app/link-fuzz.test.ts runs it.
import { deepStrictEqual, ok } from "node:assert";
import { deflateRawSync } from "node:zlib";
import { stateOfWork } from "../../web/app/persistence/savedWork.ts";
import { readOptions } from "../../web/core/links/embedOptions.ts";
import { plainFragment, queryOf, readFragment, shortestFragment } from "../../web/core/links/link.ts";
import { readAddress } from "../../web/core/links/readAddress.ts";

const PIECES = [
  ...[
    "&seed=1",
    "&exercise=sets",
    "&exercise=write",
    "&prompt=",
    "&fixed=1",
    "&answers=",
    '{"__proto__":{"a":""}}',
    "null",
    "[]",
  ],
  ...[
    "%",
    "%0",
    "%00",
    "%0D",
    "%0D%0A",
    "%E2%86",
    "%ED%A0%80",
    "%F0%9D%9B%BC",
    "%EF%BB%BF",
    "%FF",
    "%26",
    "%3D",
  ],
  ...["&", "=", "+", "#", "?", "?s=", "#z=", "&z=", "\r", "\ud800", "ε", "-", "_", "/", " "],
  ...[
    "__proto__",
    "constructor",
    "toString",
    "-0",
    "-1",
    "0",
    "1e3",
    "0x10",
    "1.5",
    "NaN",
    "9007199254740993",
  ],
  ...[
    "&grammar=",
    "&input=",
    "&accept=",
    "&other=",
    "&step=",
    "&state=",
    "&tree=",
    "&k=",
    "&views=",
    "&theme=",
  ],
];

/** Mulberry32. Gives integers below its argument. */
export function generator(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

/** An endless stream of URL queries and fragments, each a few mutations from one of `seeds`. */
export function* mutants(seeds: string[], seed: number): Generator<string, never> {
  const random = generator(seed);
  const pick = <T>(list: T[]) => list[random(list.length)] as T;
  function mutate(text: string): string {
    const from = random(text.length + 1);
    const [before, after] = [text.slice(0, from), text.slice(from)];
    return pick([
      () => before,
      () => before + after.slice(1 + random(8)),
      () => before + pick(PIECES) + after,
      () => before + pick(PIECES) + after.replace(/^[^&]*/, ""),
      () => before + String.fromCharCode(random(256)) + after.slice(1),
      () => before + after.slice(0, 1 + random(20)).repeat(random(30)) + after,
      () => `${text}&${pick(seeds).slice(1)}`,
    ])();
  }
  const mutated = (text: string) => Array.from({ length: random(5) }).reduce(mutate, text);
  for (;;) {
    const link = mutated(pick(seeds));
    if (random(3) > 0) yield link;
    else {
      // Mutating packed text mostly breaks the deflate stream, so what is inside is mutated too.
      const bytes = Buffer.from(link.slice(1), pick(["utf8", "latin1"] as const));
      const packed = `#z=${deflateRawSync(bytes, { level: random(10) }).toString("base64url")}`;
      yield random(2) ? packed : mutated(packed);
    }
  }
}

/** Throws unless the link is refused with a message for users, or gives a state that survives every link form. */
export async function checkLink(link: string): Promise<void> {
  const arrival = await readAddress(new URL(`http://site/${link}`)).catch((error: Error) => {
    ok(/^(This link|The \w+ in this link)/.test(error.message), error);
  });
  if (!arrival) return;
  const { state, query } = arrival;
  ok(readOptions(query).views.length > 0);
  ok(!/\r/.test(state.document.grammar + state.document.input), "The editors take no carriage return.");
  const plain = plainFragment(state);
  const again = await readAddress(new URL(`http://site/#${plain}`));
  ok(again && !again.warning, "A whole link is taken for a cut one.");
  deepStrictEqual(
    [again.state.document.grammar, again.state.document.input],
    [state.document.grammar, state.document.input],
  );
  deepStrictEqual(plainFragment(again.state), plain);
  deepStrictEqual(await readFragment(await shortestFragment(state)), again.state);
  const [texts, choices] = [String(queryOf(state, "texts")), String(queryOf(state, "choices"))];
  deepStrictEqual(stateOfWork({ id: "", time: 0, own: true, texts, choices }), again.state);
}
