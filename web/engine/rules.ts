// Finds rules by number in what `read` gives, where rule 0 stands apart from the others.
import type { Range, ReadResult, Rule } from "./types.ts";

/** Undefined for a rule that the text does not have, such as an added rule 0. */
export const writtenRule = (read: ReadResult, rule: number): (Rule & Range) | undefined =>
  rule === 0 ? read.startRule : read.rules[rule - 1];

/** The rule with a number that is known to be valid, such as one from a reply about this grammar. */
export const existingRule = (read: ReadResult, rule: number): Rule =>
  writtenRule(read, rule) ?? {
    lhs: read.augmentedStart,
    rhs: read.shiftsEndMarker ? [read.start, "$"] : [read.start],
  };

/** The rule with this number, or undefined: the number may be left over from another grammar. */
export const ruleOf = (read: ReadResult, rule: number): Rule | undefined =>
  rule >= 0 && rule <= read.rules.length ? existingRule(read, rule) : undefined;

/** The number of the first rule that the text has. */
export const firstRule = (read: ReadResult): number => (read.startRule ? 0 : 1);

export const ruleCount = (read: ReadResult): number => read.rules.length + 1 - firstRule(read);

/** The numbers of all the rules that the text has. */
export const ruleNumbers = (read: ReadResult): number[] =>
  Array.from({ length: ruleCount(read) }, (_, index) => firstRule(read) + index);

/** The start symbol as the author named it. */
export const startSymbol = (read: ReadResult): string => read.startRule?.lhs ?? read.start;

/** The nonterminals that have a GOTO column, which is all but S'. */
export const gotoSymbols = (read: ReadResult): string[] =>
  read.nonterminals.filter((name) => name !== read.augmentedStart);
