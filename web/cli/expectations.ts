// `--expect`: holds a grammar's conflicts against its `%expect` and `%expect-rr`, for a project's CI.
import { DEFAULT_METHOD } from "../core/catalog.ts";
import { count } from "../core/text.ts";
import { expectationText, isUnmet } from "../core/wording/bison.ts";
import type { GrammarFile } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";

/** Reports each count that is not as expected, and gives the exit status. Without `%expect`, none is expected. */
export function checkExpectations({ name, read, ask, report }: GrammarFile): number {
  const { expectations } = ask("expectations", {});
  const unmet = expectations.filter(isUnmet);
  for (const each of unmet) report(name, { ...each, severity: "error", message: expectationText(each) });

  const isStated = expectations.some(({ rule }) => rule === undefined);
  const method = read.method ?? DEFAULT_METHOD;
  const unexpected = isStated ? 0 : ask("conflicts", { method, count: 1, examples: false }).total;
  if (unexpected > 0) {
    const message = `The table has ${count(unexpected, "conflict")}, and no %expect for the whole file allows any.`;
    report(name, { severity: "error", message });
  }
  return unmet.length + unexpected > 0 ? EXIT.no : EXIT.yes;
}
