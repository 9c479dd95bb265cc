// `sentential sentences`: the shortest sentences, one a line.
import { count } from "../core/text.ts";
import { type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { print, printJson } from "./terminal.ts";

export const sentences = (path: string, options: CommonOptions & { count: number }): Promise<void> =>
  withGrammar(path, options, async ({ name, ask, report }) => {
    const reply = ask("sentences", { count: options.count });
    const { inputs, complete, stopped } = reply;
    await (options.json ? printJson(reply) : print(inputs));
    const found = count(inputs.length, "sentence");
    if (stopped)
      report(name, { severity: "warning", message: `The search ran out of budget after ${found}.` });
    else if (complete) report(name, { severity: "note", message: `The language has ${found} in all.` });
    return EXIT.yes;
  });
