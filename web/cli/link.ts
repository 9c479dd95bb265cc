// `sentential link`: the address that Share would copy.

import { notationToState } from "../core/fileNotation.ts";
import { shortestFragment } from "../core/links/link.ts";
import { type Fields, stateOf } from "../core/state.ts";
import { withUnixLineEnds } from "../core/text.ts";
import { type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { printJson } from "./terminal.ts";

type LinkOptions = CommonOptions & { base: string } & Partial<
    Pick<Fields, "input" | "view" | "k" | "recovery" | "step">
  >;

export function link(
  path: string,
  { base, json, encoding, input, view, ...rest }: LinkOptions,
): Promise<void> {
  if (!URL.canParse(base))
    throw new Error("--base has to be a whole address, such as https://example.edu/sentential/.");
  return withGrammar(
    path,
    { json, encoding, notation: rest.notation, method: rest.method, lexer: rest.lexer },
    async ({ text, extension, lexer, engine, read, parser: method }) => {
      const notation =
        rest.notation ??
        (extension === undefined
          ? undefined
          : notationToState(extension, { ok: true, ...read }, engine.call({ op: "read", grammar: text })));
      const url = new URL(base);
      url.hash = await shortestFragment(
        stateOf({
          ...rest,
          method,
          notation,
          lexer,
          grammar: withUnixLineEnds(text),
          input: input ?? "",
          view: view ?? (input === undefined ? "overview" : "parse"),
        }),
      );
      if (json) await printJson({ ok: true, link: url.href });
      else console.log(url.href);
      return EXIT.yes;
    },
  );
}
