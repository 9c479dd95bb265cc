// A parse as text: the trace as a textbook prints it, and the tree as an outline.

import { relationBefore } from "../app/relations.ts";
import { fitting } from "../app/text.ts";
import { RELATIONS } from "../app/wording.ts";
import { existingRule } from "../engine/rules.ts";
import type { DetailedStep, Item, ReadResult, TreeNode } from "../engine/types.ts";
import { actionWords, conflictRemark } from "../export/sheets/trace.ts";
import { phraseText, type Vocabulary, vocabulary } from "../export/words.ts";
import { align, alignRow } from "./terminal.ts";

/** A row has about this many characters of the stack, and as many of the input. */
const ROOM = 48;

export function itemText(read: ReadResult, { rule, dot }: Item): string {
  const { lhs, rhs } = existingRule(read, rule);
  return `${lhs} → ${rhs.toSpliced(dot, 0, "•").join(" ")}`;
}

function stackText({ stack, states, relations, depth }: DetailedStep): string {
  const entries = stack.map((name, at) => {
    const relation = relationBefore(relations, at);
    return [relation && RELATIONS[relation], name, states?.[at]]
      .filter((part) => part !== undefined)
      .join(" ");
  });
  const shown = entries.slice(-fitting(entries.toReversed(), ROOM));
  return (shown.length < depth ? "… " : "") + shown.join(" ");
}

function inputText({ input }: DetailedStep): string {
  const shown = input.slice(0, fitting(input, ROOM));
  return shown.join(" ") + (shown.at(-1) === "$" ? "" : " …");
}

function actionText(words: Vocabulary, step: DetailedStep): string {
  const remark = conflictRemark(step);
  return phraseText(actionWords(words, step)) + (remark ? `  ${remark}` : "");
}

/** A trace of up to this many steps is measured. A longer one is printed as it comes, in the widest columns. */
const MEASURED_STEPS = 2000;

export function* traceLines(
  read: ReadResult,
  total: number,
  steps: Iterable<DetailedStep>,
): Generator<string> {
  const words = vocabulary(read);
  function* rows() {
    yield ["Step", "Stack", "Input", "Action"];
    let number = 0;
    for (const step of steps)
      yield [String(++number), stackText(step), inputText(step), actionText(words, step)];
  }
  if (total <= MEASURED_STEPS) return yield* align([...rows()], [0, 2]);
  for (const row of rows()) yield alignRow(row, [String(total).length, ROOM + 1, ROOM + 1], [0, 2]);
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
