// `sentential check`: the problems and the verdicts.
import { METHOD_IDS, METHODS, NOTATIONS } from "../app/catalog.ts";
import { count } from "../app/text.ts";
import { fullReason, verdictSign } from "../app/wording.ts";
import type { ClassifyResult, Method, ReadResult } from "../engine/types.ts";
import { type CommonOptions, type GrammarFile, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { align, print, printJson } from "./terminal.ts";

function* lines(read: ReadResult, { verdicts, leftRecursive }: ClassifyResult): Generator<string> {
  const sizes = [
    count(read.rules.length, "rule"),
    count(read.nonterminals.length, "nonterminal"),
    count(read.terminals.length, "terminal"),
  ];
  yield `${NOTATIONS[read.notation].label} notation: ${sizes.join(", ")}. The start symbol is ${read.start}.`;
  if (leftRecursive.length > 0) yield `Left-recursive: ${leftRecursive.join(", ")}`;
  yield "";
  yield* align(
    METHOD_IDS.map((id) => [METHODS[id].label, verdictSign(verdicts[id]), fullReason(verdicts[id])]),
  );
}

export function check(path: string, options: CommonOptions & { is?: Method }): Promise<void> {
  async function command({ name, read, ask, report }: GrammarFile) {
    const reply = ask("classify", {});
    const member = options.is ? reply.classes[options.is] : true;
    const status = member === null ? EXIT.error : member ? EXIT.yes : EXIT.no;
    // Set now, so that it holds even if a reader such as `head` ends the output early.
    process.exitCode = status;
    await (options.json ? printJson(reply) : print(lines(read, reply)));
    if (options.is && member === null) {
      const message = `It is not decided whether the grammar is ${METHODS[options.is].label}.`;
      report(name, { severity: "error", message });
    }
    return status;
  }
  // The problems are this command's result, unless standard output has to be JSON.
  return withGrammar(path, options, command, options.json ? process.stderr : process.stdout);
}
