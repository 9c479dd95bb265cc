// `sentential sets`: the sets of each nonterminal and of each rule.

import { inSet } from "../core/text.ts";
import { ruleCount } from "../engine/rules.ts";
import { type ExportOptions, printExport } from "./export.ts";
import { allItems, type CommonOptions, type GrammarFile, ruleText, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { align, print, printJson } from "./terminal.ts";

function set(names: string[], withEmpty = false): string {
  const members = withEmpty ? [...names, "ε"] : names;
  return members.length === 0 ? "∅" : `{ ${members.map(inSet).join(", ")} }`;
}

function* lines({ read, ask }: GrammarFile): Generator<string> {
  const symbols = [...allItems(read.nonterminals.length, (range) => ask("sets", range).rows)];
  yield* align([
    ["Nonterminal", "Nullable", "FIRST", "FOLLOW", "LAST", "PRECEDE"],
    ...symbols.map(({ nonterminal, nullable, first, follow, last, precede }) => [
      nonterminal,
      nullable ? "yes" : "no",
      set(first, nullable),
      set(follow),
      set(last),
      set(precede),
    ]),
  ]);
  yield "";
  const rules = [...allItems(ruleCount(read), (range) => ask("rule-sets", range).rows)];
  const rows = rules.map(({ rule, nullable, first, predict }) => [
    String(rule),
    ruleText(read, rule),
    set(first, nullable),
    set(predict),
  ]);
  yield* align([["No.", "Rule", "FIRST", "Predict"], ...rows], [0]);
}

export const sets = (
  path: string,
  options: CommonOptions & ExportOptions & { rules?: boolean },
): Promise<void> =>
  withGrammar(path, options, async (grammar) => {
    const { format, fragment, rules } = options;
    if (format) await printExport(grammar, { kind: rules ? "rule-sets" : "sets" }, format, fragment);
    else await (options.json ? printJson(grammar.ask("analyze", {})) : print(lines(grammar)));
    return EXIT.yes;
  });
