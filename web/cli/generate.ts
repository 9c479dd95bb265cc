// `sentential generate`: a recursive-descent or a table-driven LR parser.
import { count } from "../core/text.ts";
import type { Language } from "../engine/types.ts";
import { type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { printJson, printSource } from "./terminal.ts";

export const generate = (
  path: string,
  options: CommonOptions & { language: Language; loops?: boolean },
): Promise<void> =>
  withGrammar(path, options, async ({ name, ask, report }) => {
    const { language, method, loops } = options;
    const reply = ask("generate", { language, method, loops });
    if (reply.conflicts) {
      const message = `The table has ${count(reply.conflicts, "conflict")}, so the parser may reject sentences of the grammar.`;
      report(name, { severity: "warning", message });
    }
    await (options.json ? printJson(reply) : printSource(reply.code));
    return EXIT.yes;
  });
