// `sentential write`: the grammar in another notation.
import { omissions } from "../app/wording.ts";
import type { Format } from "../engine/types.ts";
import { type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { print, printJson, printRaw } from "./terminal.ts";

export const write = (path: string, options: CommonOptions & { as: Format }): Promise<void> =>
  withGrammar(path, options, async ({ name, ask, report }) => {
    const reply = ask("write", { format: options.as });
    if (reply.omitted.length > 0) report(name, { severity: "note", message: omissions(reply.omitted) });
    if (options.json) await printJson(reply);
    // A file has to read back to the same rules, so only a terminal gets its text made safe.
    else if (process.stdout.isTTY) await print(reply.text.trimEnd().split("\n"));
    else await printRaw(reply.text);
    return EXIT.yes;
  });
