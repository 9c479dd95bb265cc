// `sentential check`: the problems and the verdicts.

import { CLASS_IDS, METHODS, NOTATIONS } from "../core/catalog.ts";
import { count } from "../core/text.ts";
import { lookaheadVerdict } from "../core/wording/lookahead.ts";
import { fullReason, verdictSign } from "../core/wording/results.ts";
import { limits } from "../engine/catalog.generated.ts";
import { ruleCount, startSymbol } from "../engine/rules.ts";
import type { ClassifyResult, GrammarClass, ReadResult } from "../engine/types.ts";
import { checkExpectations } from "./expectations.ts";
import { type CommonOptions, type GrammarFile, withGrammars } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { align, print, printJson } from "./terminal.ts";

/** A class with a table of its own, or LL(k) for one k or for any. */
type Class = GrammarClass | `ll${number}` | "llk";

function isIn({ classes, llk, lookahead }: ClassifyResult, name: Class): boolean | null {
  if (Object.hasOwn(classes, name)) return classes[name as GrammarClass];
  const k = name === "llk" ? limits.lookahead : Number(name.slice(2));
  if (llk !== null) return llk <= k;
  return lookahead.checked >= k ? false : null;
}

function* lines(read: ReadResult, classified: ClassifyResult): Generator<string> {
  const { verdicts, leftRecursive } = classified;
  const sizes = [
    count(ruleCount(read), "rule"),
    count(read.nonterminals.length, "nonterminal"),
    count(read.terminals.length, "terminal"),
  ];
  yield `${NOTATIONS[read.notation].label} notation: ${sizes.join(", ")}. The start symbol is ${startSymbol(read)}.`;
  if (leftRecursive.length > 0) yield `Left-recursive: ${leftRecursive.join(", ")}`;
  yield "";
  const rows = CLASS_IDS.map((id) => [
    METHODS[id].label,
    verdictSign(verdicts[id]),
    fullReason(verdicts[id], id),
  ]);
  const lookahead = lookaheadVerdict(classified);
  yield* align(rows.toSpliced(1, 0, [METHODS.llk.label, verdictSign(lookahead), lookahead.full]));
}

export function check(
  paths: string[],
  options: CommonOptions & { is?: Class; expect?: boolean },
): Promise<void> {
  async function command(grammar: GrammarFile) {
    const { name, read, label, ask, report } = grammar;
    const reply = ask("classify", {});
    const member = options.is ? isIn(reply, options.is) : true;
    const status = member === null ? EXIT.error : member ? EXIT.yes : EXIT.no;
    await (options.json ? printJson({ ...label, ...reply }) : print(lines(read, reply)));
    if (options.is && member === null) {
      const message = `It is not decided whether the grammar is in the class ${options.is}.`;
      report(name, { severity: "error", message });
    }
    return Math.max(status, options.expect ? checkExpectations(grammar) : EXIT.yes);
  }
  // The problems are this command's result, unless standard output has to be JSON.
  return withGrammars(paths, options, command, options.json ? process.stderr : process.stdout);
}
