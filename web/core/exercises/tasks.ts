// What each exercise is called, what it asks for, and how its answers are written.

import type { ExerciseKind, Goal, Topic } from "../../engine/types.ts";
import { hasLl1Table, hasRelationTable, METHODS } from "../catalog.ts";

export const EXERCISES: Record<ExerciseKind, { label: string }> = {
  sets: { label: "FIRST and FOLLOW" },
  table: { label: "Parsing table" },
  items: { label: "Item sets" },
  leftmost: { label: "Leftmost" },
  rightmost: { label: "Rightmost" },
  "shift-reduce": { label: "Shift-reduce" },
  write: { label: "Write a grammar" },
};

export const GOALS: Record<Goal, { label: string; task: string }> = {
  "no-left-recursion": { label: "No left recursion", task: "Remove the left recursion." },
  "left-factored": { label: "Left-factored", task: "Left-factor the grammar." },
  "no-epsilon": { label: "No ε-rules", task: "Remove the ε-rules." },
  chomsky: { label: "Chomsky normal form", task: "Put the grammar in Chomsky normal form." },
  ll1: { label: "LL(1)", task: "Make the grammar LL(1)." },
  slr1: { label: "SLR(1)", task: "Make the grammar SLR(1)." },
  lalr1: { label: "LALR(1)", task: "Make the grammar LALR(1)." },
  lr1: { label: "LR(1)", task: "Make the grammar LR(1)." },
  language: { label: "For a language", task: "Write a grammar." },
};

export function taskOf({ exercise, method = "ll1", goal = "language" }: Topic): string {
  const { label } = METHODS[method];
  return {
    sets: "Fill in FIRST and FOLLOW of each nonterminal.",
    table: hasRelationTable(method) ? "Fill in the precedence relations." : `Fill in the ${label} table.`,
    items: `Write out the ${label} item sets.`,
    leftmost: "Derive the sentence, always expanding the leftmost nonterminal.",
    rightmost: "Derive the sentence, always expanding the rightmost nonterminal.",
    "shift-reduce": "Reduce the sentence to the start symbol, by shifts and reductions.",
    write: GOALS[goal].task,
  }[exercise];
}

/** How to write the answers. Text between backticks is shown as code. */
export function adviceOf({ exercise, method = "ll1", goal }: Topic): string {
  switch (exercise) {
    case "sets":
      return "In any order, with or without braces and commas. Type `eps` for ε and `$` for the end of the input.";
    case "table":
      if (hasLl1Table(method))
        return "A cell takes a rule or its number, and `3, 4` for a conflict. Leave errors empty.";
      if (hasRelationTable(method))
        return "A cell takes `<`, `=` or `>`, with the row on the left. Leave errors empty.";
      return "A cell takes `s4`, `r2`, `acc` or a state, and `s4/r2` for a conflict. Number the rows as you like.";
    case "items":
      return method && METHODS[method].reducesOn !== "lookaheads"
        ? "An item to a line, as `A -> x . B`, with the closure. Number the sets as you like."
        : "An item to a line, as `A -> x . B, y/$`, with the closure. Number the sets as you like.";
    case "write":
      return goal === "language"
        ? "Any grammar with this language passes, in any notation."
        : "Any such grammar with the same language passes, in any notation.";
    default:
      return "Any choice that leads to a parse is right.";
  }
}
