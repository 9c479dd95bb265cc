// `sentential diagrams`: railroad diagrams, as one HTML page or one SVG picture.
import { exportDiagrams } from "../export/diagrams/files.ts";
import type { DiagramFormat } from "../export/subjects.ts";
import { allItems, type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { printJsonWith, printSource } from "./terminal.ts";

type Options = CommonOptions & { format: DiagramFormat; nonterminal?: string };

export const diagrams = (path: string, options: Options): Promise<void> =>
  withGrammar(path, options, async ({ ask }) => {
    if (options.json) {
      const first = ask("diagrams", { count: 1 });
      const all = allItems(first.total, (range) => ask("diagrams", range).diagrams);
      await printJsonWith(first, "diagrams", all);
    } else {
      const { format, nonterminal } = options;
      await printSource(
        await exportDiagrams({ ask: async (op, takes) => ask(op, takes) }, format, nonterminal),
      );
    }
    return EXIT.yes;
  });
