// The columns that the tables of sets share.

import { longest } from "../../core/text.ts";
import type { Grammar } from "../queries/grammar.ts";
import type { Column } from "./columns.ts";

/** A narrower set would have a line to each member. */
const NARROWEST_SET = 11;
/** `{ ` before a member, and ` }` after it. */
const BRACES = 4;

export const nonterminalColumn = ({ nonterminals }: Grammar): Column => ({
  title: "Nonterminal",
  width: "0fr",
  characters: Math.max(longest(nonterminals), 10),
});

export const setColumn = ({ terminals }: Grammar, title: string, width = "1fr"): Column => ({
  title,
  width,
  characters: Math.max(longest(terminals) + BRACES, NARROWEST_SET),
  stacks: "below",
});
