// `sentential transform`: the transformed grammar, ready to be read again.
import { count } from "../core/text.ts";
import { adviceForLl1, losses, TRANSFORMS } from "../core/wording/transforms.ts";
import type { Format, Rule, TransformName, TransformResult } from "../engine/types.ts";
import { type CommonOptions, productionText, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { printJson, printSource } from "./terminal.ts";

type Options = CommonOptions & {
  name?: TransformName;
  as?: Format;
  nonterminal?: string;
  into?: string;
  steps?: boolean;
};

function stepText({ text, before, after }: TransformResult["steps"][number], at: number): string[] {
  const lines = (sign: string, rules: Rule[]) => rules.map((rule) => `//    ${sign} ${productionText(rule)}`);
  return [`// ${at + 1}. ${text}`, ...lines("-", before), ...lines("+", after), ""];
}

export function transform(path: string, given: TransformName | undefined, options: Options): Promise<void> {
  if (given && options.name && given !== options.name) throw new Error("Name one transformation, not two.");
  const name = given ?? options.name ?? "make-ll1";
  return withGrammar(path, options, async ({ name: file, ask, report }) => {
    const { as: format, nonterminal, into } = options;
    const reply = ask("transform", { name, format, nonterminal, into, count: Number.MAX_SAFE_INTEGER });
    const { lost, conflict, reached, narrows, stepCount, steps, grammar } = reply;
    const status = conflict || reached === false ? EXIT.no : EXIT.yes;
    const loss = losses(name, lost);
    if (loss) report(file, { severity: "note", message: loss });
    if (narrows)
      report(file, {
        severity: "note",
        message: "The sentences that %nonassoc forbids are no longer in the language.",
      });
    if (stepCount === 0 && !conflict)
      report(file, { severity: "note", message: `Nothing to do. ${TRANSFORMS[name].nothingToDo}` });
    if (options.json) await printJson(reply);
    else await printSource([...(options.steps ? steps.flatMap(stepText) : []), grammar].join("\n"));
    if (conflict) {
      const { cells, nonterminal, symbol, rules } = conflict;
      const message = `The result is not LL(1): it has ${count(cells, "conflict")}. For “${nonterminal}” on “${symbol}”, its rules ${rules.join(" and ")} apply.`;
      report(file, { severity: "error", message });
      if (reply.layering) report(file, { severity: "note", message: adviceForLl1(reply.layering) });
    } else if (reached === false) {
      report(file, { severity: "error", message: `The result is not ${TRANSFORMS[name].goal}.` });
    }
    return status;
  });
}
