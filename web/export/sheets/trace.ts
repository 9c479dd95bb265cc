// A parser's trace, and Earley's chart, as sheets.
import { hasRelationTable, isBottomUp, METHODS, takesK } from "../../core/catalog.ts";
import { itemSource } from "../../core/wording/chart.ts";
import { relationBefore } from "../../core/wording/relations.ts";
import { RELATIONS, shortAction } from "../../core/wording/results.ts";
import { isRecovery } from "../../core/wording/traceRows.ts";
import type { DetailedStep, Method, Parsing } from "../../engine/types.ts";
import { paged, type Source } from "../source.ts";
import { marked, NOTHING, type Phrase, prose, type Vocabulary, vocabulary } from "../words.ts";
import type { Sheet } from "./sheet.ts";

const CUT_NOTE = "A row has the top 200 symbols of the stack and the next 40 tokens; … marks the rest.";

const hidesStack = ({ stack, depth }: DetailedStep) => stack.length < depth;
const hidesInput = ({ input }: DetailedStep) => input.at(-1) !== "$";

/** The stack from the bottom: for each symbol, the relation before it, the symbol and its state. */
export function stackEntries({ symbol }: Vocabulary, step: DetailedStep): Phrase[] {
  const { stack, states, relations, handle = 0 } = step;
  const start = stack.length - handle;
  return stack.map((name, at) => {
    const relation = relationBefore(relations, at);
    const sign = relation ? prose(RELATIONS[relation]) : NOTHING;
    const entry = [{ ...symbol(name), state: states?.[at] }];
    // The ⋖ that opens a handle is no part of it.
    return [...(at > start ? marked(sign) : sign), ...(at >= start ? marked(entry) : entry)];
  });
}

function objectWords(words: Vocabulary, step: DetailedStep): Phrase {
  const { action, rule, stack, input, target, symbol, choicePoints } = step;
  const named = (name?: string) => (name === undefined ? [] : [words.symbol(name)]);
  if (rule !== undefined) return words.rule(rule);
  if (action === "match" || action === "pop") return named(stack.at(-1));
  if (action === "skip") return named(input[0]);
  if (action === "replace") return [...named(input[0]), ...prose("by"), ...named(symbol)];
  if (action === "backtrack") return prose("to", "step", (choicePoints?.[0]?.step ?? 0) + 1);
  return symbol === undefined && target !== undefined ? prose(target) : named(symbol);
}

/** What the page's icons say of a step. */
export function remarkWords(step: DetailedStep): Phrase {
  const { choices, error } = step;
  if (isRecovery(step))
    return error === undefined ? prose("(recovery)") : prose("(error", `${error + 1},`, "recovery)");
  return choices ? prose(`(conflict: ${choices.map(shortAction).join("/")})`) : NOTHING;
}

/** What the step does, such as "reduce E → T". */
export const actionWords = (words: Vocabulary, step: DetailedStep): Phrase => [
  ...prose(step.action),
  ...objectWords(words, step),
];

const relationWords = ({ relation }: DetailedStep): Phrase =>
  relation ? prose(RELATIONS[relation]) : NOTHING;

/** Plain text cannot underline a handle, so it has these columns after the action. */
export function plainColumns(words: Vocabulary, method: Method) {
  const relation = { title: "Relation", cell: relationWords };
  const handle = {
    title: "Handle",
    cell: ({ stack, handle }: DetailedStep) =>
      handle === undefined ? NOTHING : words.string(stack.slice(Math.max(0, stack.length - handle))),
  };
  if (!isBottomUp(method)) return [];
  return hasRelationTable(method) ? [handle, relation] : [handle];
}

/** `plain` is for a format that cannot mark words. */
export async function trace({ read, ask }: Source, parsing: Parsing, plain: boolean): Promise<Sheet> {
  const { method } = parsing;
  const words = vocabulary(read);
  const { total } = await ask("steps", { ...parsing, count: 1 });
  const { k = 1 } = takesK(method) ? await ask("table", { method, k: parsing.k, count: 1 }) : {};
  const hasRelation = hasRelationTable(method) && !plain;
  const last = plain ? plainColumns(words, method) : [];
  async function* rows() {
    let number = 0;
    for await (const step of paged(
      total,
      async (range) => (await ask("steps", { ...parsing, ...range })).steps,
    )) {
      if (hidesStack(step) || hidesInput(step)) sheet.note = CUT_NOTE;
      const input = step.input.map(words.symbol);
      const lit = k > 1 ? k : 0;
      yield [
        prose(++number),
        [...(hidesStack(step) ? prose("…") : []), ...stackEntries(words, step).flat()],
        ...(hasRelation ? [relationWords(step)] : []),
        [...marked(input.slice(0, lit)), ...input.slice(lit), ...(hidesInput(step) ? prose("…") : [])],
        [...actionWords(words, step), ...remarkWords(step)],
        ...last.map(({ cell }) => cell(step)),
      ];
    }
  }
  const sheet: Sheet = {
    title: `${METHODS[method].label} trace`,
    columns: [
      { head: prose("Step"), align: "right" },
      { head: prose("Stack") },
      ...(hasRelation ? [{ head: prose("Relation"), align: "center" as const }] : []),
      { head: prose("Input"), align: "right" },
      { head: prose("Action") },
      ...last.map(({ title }) => ({ head: prose(title) })),
    ],
    rowCount: total,
    rows: rows(),
  };
  return sheet;
}

export async function chart({ read, ask }: Source, input: string): Promise<Sheet> {
  const words = vocabulary(read);
  const { total } = await ask("chart", { input, count: 1 });
  return {
    title: "Earley chart",
    columns: [
      { head: prose("No."), align: "right" },
      { head: prose("Set"), align: "right" },
      { head: prose("Item") },
      { head: prose("Origin"), align: "right" },
      { head: prose("Added by") },
      { head: prose("In a tree"), align: "center" },
    ],
    rowCount: total,
    rows: paged(total, async ({ from = 0, count }) =>
      (await ask("chart", { input, from, count })).items.map((item, at) => [
        prose(from + at + 1),
        prose(item.position),
        words.item(item),
        prose(item.origin),
        [...prose(itemSource(item)), ...(item.ways > 1 ? prose(`(${item.ways} ways)`) : [])],
        item.used ? prose("✓") : NOTHING,
      ]),
    ),
  };
}
