// `sentential compare`: a sentence that only one of two grammars has.
import { describeEquivalence, MAYBE_SHORTER } from "../core/wording/comparison.ts";
import type { CompareResult } from "../engine/types.ts";
import { readSource } from "./files.ts";
import { type CommonOptions, withGrammar } from "./grammarFile.ts";
import { EXIT, Refusal } from "./problems.ts";
import { print, printJson } from "./terminal.ts";

function outcome(result: CompareResult, names: Record<"first" | "second", string>) {
  if (result.verdict === "different") {
    const witness = result.witness.join(" ") || "ε";
    const text = `The languages differ. Only ${names[result.in]} has: ${witness}`;
    return { status: EXIT.no, text: result.shortest ? text : `${text}\n${MAYBE_SHORTER}` };
  }
  const { known, verdict, detail } = describeEquivalence(result);
  return { status: known ? EXIT.yes : EXIT.error, text: `${verdict} ${detail}` };
}

export function compare(path: string, otherPath: string, options: CommonOptions): Promise<void> {
  if (path === "-" && otherPath === "-") throw new Error("Only one of the grammars can be standard input.");
  return withGrammar(path, options, async ({ name, engine, ask, report }) => {
    const other = await readSource(otherPath, "grammar", report, options.encoding);
    const read = engine.call({ op: "read", grammar: other.text, extension: other.extension });
    for (const diagnostic of read.ok ? read.diagnostics : [])
      if (diagnostic.doubt) report(other.name, diagnostic);
    let reply: CompareResult;
    try {
      reply = ask("compare", { other: other.text, otherExtension: other.extension });
    } catch (error) {
      throw error instanceof Refusal && error.error.in ? new Refusal(other.name, error.error) : error;
    }
    const { status, text } = outcome(reply, { first: name, second: other.name });
    await (options.json ? printJson(reply) : print([text]));
    return status;
  });
}
