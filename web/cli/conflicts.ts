// `sentential conflicts`: a table's conflicts, each with an example in the grammar's own terminals.

import { hasRelationTable, hasTable, isLr, METHODS } from "../core/catalog.ts";
import { count, number } from "../core/text.ts";
import { plainText } from "../core/wording/phrase.ts";
import { isRealText, onOneLine } from "../core/wording/realText.ts";
import { reasonPhrase } from "../core/wording/reasons.ts";
import { isRelation, RELATIONS } from "../core/wording/results.ts";
import { ruleOf } from "../engine/rules.ts";
import type { Action, Conflict, ConflictResult, Method, ReadResult, Tabling } from "../engine/types.ts";
import { checkExpectations } from "./expectations.ts";
import { type CommonOptions, type GrammarFile, ruleText, withGrammars } from "./grammarFile.ts";
import { EXIT } from "./problems.ts";
import { print, printJsonWith } from "./terminal.ts";
import { itemText, treeLines } from "./trace.ts";

type Options = CommonOptions &
  Partial<Tabling> & { count: number; effort?: number; trees?: boolean; expect?: boolean };

function actionText(read: ReadResult, action: Action): string {
  if (typeof action === "number") return `expand by ${ruleText(read, action)}`;
  if (action[0] === "r") return `reduce by ${ruleText(read, Number(action.slice(1)))}`;
  return action[0] === "s" ? "shift" : "accept";
}

const withDot = (names: string[], at: number): string =>
  [...names.slice(0, at), "•", ...(at < names.length ? names.slice(at) : ["$"])].join(" ");

function verdict({ ask }: GrammarFile, { ambiguous, removedBy, exhausted }: ConflictResult): string {
  if (ambiguous) return "The grammar is ambiguous here: this sentence has two trees.";
  if (removedBy) {
    const name = removedBy.k ? `LL(${removedBy.k})` : METHODS[removedBy.method].label;
    return `${name} does not have this conflict.`;
  }
  if (ask("ambiguity", {}).ambiguous === false) return "The grammar is not ambiguous.";
  return `No sentence with two trees was found for this cell.${exhausted ? " A higher --effort searches further." : ""}`;
}

function* explanation(
  grammar: GrammarFile,
  method: Method,
  found: ConflictResult,
  trees?: boolean,
): Generator<string> {
  const { read } = grammar;
  for (const action of found.actions) {
    const example = found.examples.find((each) => each.action === action);
    const item =
      example && isLr(method) && String(action)[0] === "s" ? ` in ${itemText(read, example.item)}` : "";
    yield `  ${actionText(read, action)}${item}`;
    if (!example) {
      if (!found.ambiguous) yield "    (no example was found)";
      continue;
    }
    const remark = example.spurious
      ? `  (on another lookahead: no sentence takes it on ${found.symbol})`
      : "";
    yield `    ${withDot(example.sentence, example.position)}${remark}`;
    if (isRealText(example.sentence, example.input)) yield `    as text: ${onOneLine(example.input)}`;
    if (trees) for (const line of treeLines(example.outline.nodes)) yield `    ${line}`;
  }
  yield `  ${verdict(grammar, found)}`;
}

/** A clash of precedence relations has the reasons for each in place of an example. */
function* relationConflict({ read, ask }: GrammarFile, { row, symbol }: Conflict): Generator<string> {
  const rules = (rule: number) => ruleOf(read, rule);
  for (const { action, reasons } of ask("why", { fact: "cell", method: "precedence", row, symbol }).chains) {
    if (action === undefined || !isRelation(action)) continue;
    yield `  ${action === ">" ? "reduce" : "shift"} (${RELATIONS[action]})`;
    for (const reason of reasons) yield `    ${plainText(reasonPhrase(reason, rules), rules)}`;
  }
}

function* lines(grammar: GrammarFile, { k, count: most, effort, trees }: Options): Generator<string> {
  const { ask, method } = grammar;
  const { total, groups } = ask("conflict-groups", { method, k, count: most });
  for (const { first, count: cells } of groups) {
    const { row, symbol } = first;
    const label = isLr(method)
      ? `State ${row}`
      : ask("table", { method, k, from: row, count: 1 }).rows[0]?.label;
    yield `${label} on ${symbol}${cells > 1 ? `, and ${count(cells - 1, "more cell")} like it` : ""}`;
    if (hasRelationTable(method)) yield* relationConflict(grammar, first);
    else yield* explanation(grammar, method, ask("conflict", { method, k, row, symbol, effort }), trees);
    yield "";
  }
  const { cells, resolved } = ask("table", { method, k, count: 1 }).conflicts;
  const rest = total > groups.length ? `; ${number(groups.length)} shown, and --count shows more` : "";
  const found =
    cells === 0 ? "No conflicts" : `${count(cells, "conflict")} in ${count(total, "group")}${rest}`;
  yield `${found}.${resolved ? ` Precedence settled ${number(resolved)}.` : ""}`;
}

export function conflicts(paths: string[], options: Options): Promise<void> {
  const { k, count: most, effort, json } = options;
  if (options.method && !hasTable(options.method))
    throw new Error(`The ${METHODS[options.method].label} method has no table, and so no conflicts.`);
  return withGrammars(paths, options, async (grammar) => {
    const { ask, method, label } = grammar;
    const totals = ask("conflicts", { method, k, count: 1, examples: false });
    function* each() {
      for (let from = 0; from < Math.min(most, totals.total); from++) {
        yield* ask("conflicts", { method, k, effort, from, count: 1 }).conflicts;
      }
    }
    await (json
      ? printJsonWith({ ...label, ...totals }, "conflicts", each())
      : print(lines(grammar, options)));
    if (options.expect) return checkExpectations(grammar);
    return totals.total === 0 ? EXIT.yes : EXIT.no;
  });
}
