// Where each symbol is defined and used in the text, from the ranges and marks of the engine's `read` reply.
import { ruleNumbers, writtenRule } from "../../../engine/rules.ts";
import type { Range } from "../../../engine/types.ts";
import { mentions } from "../../editor/marks.ts";
import type { Grammar } from "../../queries/grammar.ts";

interface Use extends Range {
  rule: number;
}

export interface Entry {
  name: string;
  /** The left side of a nonterminal's first rule, or where a terminal is first written. */
  definition: Range;
  /** The places on right sides, in the order of the text. */
  uses: Use[];
}

/** The nonterminals and then the terminals, each in the order of the text. Made-up symbols are left out. */
export function outlineOf(grammar: Grammar): Entry[] {
  // A helper rule's range lies inside that of the rule that was written, which sorts before it.
  const rules = ruleNumbers(grammar)
    .flatMap((rule) => {
      const written = writtenRule(grammar, rule);
      return written ? [{ ...written, rule }] : [];
    })
    .sort((one, other) => one.from - other.from || other.to - one.to);
  const firstRuleAt = new Map(rules.toReversed().map(({ lhs, from }) => [lhs, from]));

  const entries = { nonterminal: new Map<string, Entry>(), terminal: new Map<string, Entry>() };
  let next = 0;
  for (const { kind, index, from, to } of mentions(grammar)) {
    const name = (kind === "terminal" ? grammar.terminals : grammar.nonterminals)[index] ?? "";
    const entry = entries[kind].get(name) ?? { name, definition: { from, to }, uses: [] };
    entries[kind].set(name, entry);
    while ((rules[next]?.to ?? Infinity) <= from) next += 1;
    const around = rules[next];
    if (around && around.from <= from) entry.uses.push({ from, to, rule: around.rule });
    else if (to <= (firstRuleAt.get(name) ?? 0)) entry.definition = { from, to };
  }
  const inOrder = (some: Map<string, Entry>) =>
    [...some.values()].sort((one, other) => one.definition.from - other.definition.from);
  return [...inOrder(entries.nonterminal), ...inOrder(entries.terminal)];
}
