// `sentential write`: the grammar in another notation.
import { omissions } from "../core/wording/results.ts";
import type { Format } from "../engine/types.ts";
import { type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { printJson, printSource } from "./terminal.ts";

export const write = (path: string, options: CommonOptions & { as: Format }): Promise<void> =>
  withGrammar(path, options, async ({ name, ask, report }) => {
    const reply = ask("write", { format: options.as });
    if (reply.omitted.length > 0) report(name, { severity: "note", message: omissions(reply.omitted) });
    await (options.json ? printJson(reply) : printSource(reply.text));
    return EXIT.yes;
  });
