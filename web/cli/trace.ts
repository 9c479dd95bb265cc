// A parse as text: the trace as a textbook prints it, and the tree as an outline.

import { countFitting } from "../core/text.ts";
import { shownInRow, WHOLE_ROW } from "../core/wording/traceRows.ts";
import { existingRule } from "../engine/rules.ts";
import type { DetailedStep, Item, Method, ReadResult, TreeNode } from "../engine/types.ts";
import { actionWords, plainColumns, remarkWords, stackEntries } from "../export/sheets/trace.ts";
import { phraseText, type Vocabulary, vocabulary } from "../export/words.ts";
import { align, alignRow } from "./terminal.ts";

/** A row has about this many characters of a long stack, and as many of a long input. */
const ROOM = 48;

/** How many of `names` a row shows. */
type Shown = (names: string[], room: number) => number;

export function itemText(read: ReadResult, { rule, dot }: Item): string {
  const { lhs, rhs } = existingRule(read, rule);
  return `${lhs} → ${rhs.toSpliced(dot, 0, "•").join(" ")}`;
}

function stackText(words: Vocabulary, step: DetailedStep, shown: Shown): string {
  const entries = stackEntries(words, step).map((entry) => phraseText(entry));
  const top = entries.slice(-shown(entries.toReversed(), ROOM));
  return (top.length < step.depth ? "… " : "") + top.join(" ");
}

function inputText({ input }: DetailedStep, shown: Shown): string {
  const next = input.slice(0, shown(input, ROOM));
  return next.join(" ") + (next.at(-1) === "$" ? "" : " …");
}

const actionText = (words: Vocabulary, step: DetailedStep): string =>
  [actionWords(words, step), remarkWords(step)]
    .map((phrase) => phraseText(phrase))
    .join("  ")
    .trimEnd();

/** A trace of up to this many steps is measured. A longer one is printed as it comes, in columns of `ROOM`. */
const MEASURED_STEPS = 2000;

export function* traceLines(
  read: ReadResult,
  method: Method,
  total: number,
  steps: Iterable<DetailedStep>,
): Generator<string> {
  const words = vocabulary(read);
  const last = plainColumns(words, method);
  function* rows(shown: Shown) {
    yield ["Step", "Stack", "Input", "Action", ...last.map(({ title }) => title)];
    let number = 0;
    for (const step of steps) {
      const usual = [stackText(words, step, shown), inputText(step, shown), actionText(words, step)];
      yield [String(++number), ...usual, ...last.map(({ cell }) => phraseText(cell(step)))];
    }
  }
  if (total <= MEASURED_STEPS) return yield* align([...rows(shownInRow)], [0, 2], WHOLE_ROW.characters);
  const widths = [String(total).length, ROOM + 1, ROOM + 1, ROOM, ROOM];
  for (const row of rows(countFitting)) yield alignRow(row, widths, [0, 2]);
}

/** A deeper node gives its depth as a number, or a long list would print in quadratic space. */
const DEEPEST_INDENT = 40;

export function* treeLines(nodes: TreeNode[]): Generator<string> {
  const children = new Map<number | null, TreeNode[]>([[null, []]]);
  for (const node of nodes) children.set(node.id, []);
  for (const node of nodes) children.get(node.parent)?.push(node);

  const roots = children.get(null) ?? [];
  const waiting = roots.toReversed().map((node) => ({ node, depth: 0, indent: "", last: true }));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth, indent, last } = next;
    const below = children.get(node.id) ?? [];
    const deep = depth > DEEPEST_INDENT;
    const branch = depth === 0 ? "" : deep ? `[${depth}] ` : last ? "└─ " : "├─ ";
    const text = node.text === undefined || node.text === node.symbol ? "" : `  ${node.text}`;
    const empty = node.rule !== undefined && below.length === 0 ? " → ε" : "";
    const fate = node.fate ?? (node.discarded === undefined ? undefined : "discarded");
    yield indent + branch + node.symbol + text + empty + (fate ? `  (${fate})` : "");
    const further = depth === 0 || deep ? indent : indent + (last ? "   " : "│  ");
    for (const child of below.toReversed()) {
      waiting.push({ node: child, depth: depth + 1, indent: further, last: child === below.at(-1) });
    }
  }
}
