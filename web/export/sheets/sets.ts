// The sets of a grammar, as sheets.
import { ruleCount } from "../../engine/rules.ts";
import { paged, type Source } from "../source.ts";
import { NOTHING, prose, setOf, vocabulary } from "../words.ts";
import type { Column, Sheet } from "./sheet.ts";

const heads = (...titles: string[]): Column[] => titles.map((title) => ({ head: prose(title) }));

export function nonterminalSets({ read, ask }: Source): Sheet {
  const { symbol, set } = vocabulary(read);
  const rowCount = read.nonterminals.length;
  return {
    title: "Sets of each nonterminal",
    columns: heads("Nonterminal", "Nullable", "FIRST", "FOLLOW", "LAST", "PRECEDE"),
    rowCount,
    rows: paged(rowCount, async (range) =>
      (await ask("sets", range)).rows.map(({ nonterminal, nullable, first, follow, last, precede }) => [
        [symbol(nonterminal)],
        prose(nullable ? "yes" : "no"),
        set(first, nullable),
        set(follow),
        set(last),
        set(precede),
      ]),
    ),
  };
}

export function ruleSets({ read, ask }: Source): Sheet {
  const words = vocabulary(read);
  const rowCount = ruleCount(read);
  return {
    title: "Sets of each rule",
    columns: [{ head: prose("No."), align: "right" }, ...heads("Rule", "FIRST", "Predict")],
    rowCount,
    rows: paged(rowCount, async (range) =>
      (await ask("rule-sets", range)).rows.map(({ rule, nullable, first, predict }) => [
        prose(rule),
        words.rule(rule),
        words.set(first, nullable),
        words.set(predict),
      ]),
    ),
  };
}

export async function lookaheadSets({ read, ask }: Source, wish?: number): Promise<Sheet> {
  const { symbol, string } = vocabulary(read);
  const { k, total } = await ask("sets-k", { k: wish, count: 1 });
  return {
    title: `FIRST and FOLLOW for k = ${k}`,
    columns: heads("Nonterminal", "FIRST", "FOLLOW"),
    rowCount: total,
    rows: paged(total, async (range) =>
      (await ask("sets-k", { k, ...range })).rows.map(({ nonterminal, first, follow }) => [
        [symbol(nonterminal)],
        setOf(first.map(string)),
        setOf(follow.map(string)),
      ]),
    ),
  };
}

export async function edgeSets({ read, ask }: Source): Promise<Sheet> {
  const { symbol, set } = vocabulary(read);
  const { total } = await ask("operators", { count: 1 });
  return {
    title: "LEADING and TRAILING",
    columns: heads("Nonterminal", "LEADING", "TRAILING"),
    rowCount: total,
    rows: paged(total, async (range) =>
      (await ask("operators", range)).rows.map(({ nonterminal, leading, trailing }) => [
        [symbol(nonterminal)],
        set(leading),
        set(trailing),
      ]),
    ),
  };
}

export async function precedenceFunctions({ read, ask }: Source): Promise<Sheet> {
  const { symbol } = vocabulary(read);
  const { functions } = await ask("operators", { count: 1 });
  if (!functions) throw new Error("The grammar has no precedence functions.");
  return {
    title: "Precedence functions",
    grid: true,
    columns: [
      { head: NOTHING },
      ...functions.map(({ terminal }): Column => ({ head: [symbol(terminal)], align: "center" })),
    ],
    rowCount: 2,
    rows: (["f", "g"] as const).map((name) => [prose(name), ...functions.map((each) => prose(each[name]))]),
  };
}
