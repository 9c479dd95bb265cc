// `sentential generate`: a recursive-descent parser.
import type { Language } from "../engine/types.ts";
import { type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { printJson, printSource } from "./terminal.ts";

export const generate = (
  path: string,
  options: CommonOptions & { language: Language; loops?: boolean },
): Promise<void> =>
  withGrammar(path, options, async ({ ask }) => {
    const reply = ask("generate", { language: options.language, loops: options.loops });
    await (options.json ? printJson(reply) : printSource(reply.code));
    return EXIT.yes;
  });
