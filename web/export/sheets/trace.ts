// A parser's trace, and Earley's chart, as sheets.
import { METHODS } from "../../app/catalog.ts";
import { itemSource } from "../../app/chart.ts";
import { relationBefore } from "../../app/relations.ts";
import { RELATIONS, shortAction } from "../../app/wording.ts";
import type { DetailedStep, Parsing } from "../../engine/types.ts";
import { paged, type Source } from "../source.ts";
import { NOTHING, type Phrase, prose, type Vocabulary, vocabulary } from "../words.ts";
import type { Sheet } from "./sheet.ts";

const CUT_NOTE = "A row has the top 200 symbols of the stack and the next 40 tokens; … marks the rest.";

const hidesStack = ({ stack, depth }: DetailedStep) => stack.length < depth;
const hidesInput = ({ input }: DetailedStep) => input.at(-1) !== "$";

function stackWords({ symbol }: Vocabulary, step: DetailedStep): Phrase {
  const entries = step.stack.flatMap((name, at) => {
    const relation = relationBefore(step.relations, at);
    return [...(relation ? prose(RELATIONS[relation]) : []), { ...symbol(name), state: step.states?.[at] }];
  });
  return hidesStack(step) ? [...prose("…"), ...entries] : entries;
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

/** What the step does, such as "reduce E → T". */
export const actionWords = (words: Vocabulary, step: DetailedStep): Phrase => [
  ...prose(step.action),
  ...objectWords(words, step),
];

export const conflictRemark = ({ choices }: DetailedStep): string | undefined =>
  choices && `(conflict: ${choices.map(shortAction).join("/")})`;

export async function trace({ read, ask }: Source, parsing: Parsing): Promise<Sheet> {
  const words = vocabulary(read);
  const { total } = await ask("steps", { ...parsing, count: 1 });
  async function* rows() {
    let number = 0;
    for await (const step of paged(
      total,
      async (range) => (await ask("steps", { ...parsing, ...range })).steps,
    )) {
      if (hidesStack(step) || hidesInput(step)) sheet.note = CUT_NOTE;
      const remark = conflictRemark(step);
      yield [
        prose(++number),
        stackWords(words, step),
        [...step.input.map(words.symbol), ...(hidesInput(step) ? prose("…") : [])],
        [...actionWords(words, step), ...(remark ? prose(remark) : [])],
      ];
    }
  }
  const sheet: Sheet = {
    title: `${METHODS[parsing.method].label} trace`,
    columns: [
      { head: prose("Step"), align: "right" },
      { head: prose("Stack") },
      { head: prose("Input"), align: "right" },
      { head: prose("Action") },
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
        prose(itemSource(item)),
        item.used ? prose("✓") : NOTHING,
      ]),
    ),
  };
}
