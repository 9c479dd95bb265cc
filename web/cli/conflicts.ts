// `sentential conflicts`: a table's conflicts, each with an example in the grammar's own terminals.
import { hasTable, isLr, METHODS } from "../app/catalog.ts";
import { count, number } from "../app/text.ts";
import { shortAction } from "../app/wording.ts";
import type { Action, ConflictResult, Method, ReadResult, Tabling } from "../engine/types.ts";
import { type CommonOptions, type GrammarFile, ruleText, withGrammar } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { print, printJsonWith } from "./terminal.ts";
import { itemText, treeLines } from "./trace.ts";

type Options = CommonOptions & Tabling & { count: number; effort?: number; trees?: boolean };

function actionText(read: ReadResult, action: Action): string {
  if (typeof action === "number") return `expand by ${ruleText(read, action)}`;
  if (action[0] === "r") return `reduce by ${ruleText(read, Number(action.slice(1)))}`;
  return action[0] === "s" ? "shift" : action === "acc" ? "accept" : shortAction(action);
}

const withDot = (names: string[], at: number): string => names.toSpliced(at, 0, "•").join(" ");

function verdict({ ambiguous, removedBy, exhausted }: ConflictResult): string {
  if (ambiguous) return "The grammar is ambiguous here: this sentence has two trees.";
  if (removedBy) {
    const name = removedBy.k ? `LL(${removedBy.k})` : METHODS[removedBy.method].label;
    return `${name} does not have this conflict.`;
  }
  return `No sentence with two trees was found.${exhausted ? " A higher --effort searches further." : ""}`;
}

function* explanation(
  read: ReadResult,
  method: Method,
  found: ConflictResult,
  trees?: boolean,
): Generator<string> {
  for (const action of found.actions) {
    const example = found.examples.find((each) => each.action === action);
    const item =
      example && isLr(method) && String(action)[0] === "s" ? ` in ${itemText(read, example.item)}` : "";
    yield `  ${actionText(read, action)}${item}`;
    if (!example) continue;
    const remark = example.spurious ? "  (no sentence takes this action on this lookahead)" : "";
    yield `    ${withDot(example.sentence, example.position)}${remark}`;
    if (trees) for (const line of treeLines(example.outline.nodes)) yield `    ${line}`;
  }
  if (method !== "precedence") yield `  ${verdict(found)}`;
}

function* lines(
  { read, ask }: GrammarFile,
  { method, k, count: most, effort, trees }: Options,
): Generator<string> {
  const { total, groups } = ask("conflict-groups", { method, k, count: most });
  for (const { first, count: cells } of groups) {
    const { row, symbol } = first;
    const label = isLr(method)
      ? `State ${row}`
      : ask("table", { method, k, from: row, count: 1 }).rows[0]?.label;
    yield `${label} on ${symbol}${cells > 1 ? `, and ${count(cells - 1, "more cell")} like it` : ""}`;
    yield* explanation(read, method, ask("conflict", { method, k, row, symbol, effort }), trees);
    yield "";
  }
  const { cells, resolved } = ask("table", { method, k, count: 1 }).conflicts;
  const rest = total > groups.length ? `; ${number(groups.length)} shown, and --count shows more` : "";
  const found =
    cells === 0 ? "No conflicts" : `${count(cells, "conflict")} in ${count(total, "group")}${rest}`;
  yield `${found}.${resolved ? ` Precedence settled ${number(resolved)}.` : ""}`;
}

export function conflicts(path: string, options: Options): Promise<void> {
  const { method, k, count: most, effort, json } = options;
  if (!hasTable(method))
    throw new Error(`The ${METHODS[method].label} method has no table, and so no conflicts.`);
  return withGrammar(path, options, async (grammar) => {
    const totals = grammar.ask("conflicts", { method, k, count: 1, examples: false });
    const status = totals.total === 0 ? EXIT.yes : EXIT.no;
    // Set now, so that it holds even if a reader such as `head` ends the output early.
    process.exitCode = status;
    function* each() {
      for (let from = 0; from < Math.min(most, totals.total); from++) {
        yield* grammar.ask("conflicts", { method, k, effort, from, count: 1 }).conflicts;
      }
    }
    await (json ? printJsonWith(totals, "conflicts", each()) : print(lines(grammar, options)));
    return status;
  });
}
