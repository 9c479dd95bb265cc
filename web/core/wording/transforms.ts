// The transformations by name, and what the page and the command line say about their results.
import type { Method, TransformName, TransformResult } from "../../engine/types.ts";

interface Transform {
  label: string;
  /** Those with the same purpose stand together. */
  purpose: "chain" | "top-down" | "normal form" | "operators";
  does: string;
  /** Why there was nothing to do. */
  idle: string;
  /** What the result is if it has `reached` its goal, and the method that then suits it. */
  goal?: string;
  method?: Method;
}

export const TRANSFORMS: Record<TransformName, Transform> = {
  "make-ll1": {
    label: "Make it LL(1)",
    purpose: "chain",
    does: "Removes left recursion, factors, and substitutes where a nonterminal hides a common prefix.",
    idle: "The grammar is LL(1) already.",
    goal: "LL(1)",
    method: "ll1",
  },
  "remove-left-recursion": {
    label: "Left recursion",
    purpose: "top-down",
    does: "Removes left recursion: direct, indirect, and hidden behind ε.",
    idle: "No nonterminal is left-recursive.",
  },
  "left-factor": {
    label: "Left-factor",
    purpose: "top-down",
    does: "Puts off the choice between alternatives that begin alike.",
    idle: "No two alternatives of a nonterminal begin alike.",
  },
  "right-factor": {
    label: "Right-factor",
    purpose: "top-down",
    does: "Joins alternatives that end alike.",
    idle: "No two alternatives of a nonterminal end alike.",
  },
  substitute: {
    label: "Substitute",
    purpose: "top-down",
    does: "Puts a nonterminal’s alternatives in its place.",
    idle: "Those rules do not use that nonterminal.",
  },
  "remove-useless": {
    label: "Useless",
    purpose: "normal form",
    does: "Removes the symbols that derive no string of terminals, and then those that cannot be reached.",
    idle: "Every symbol is used by some sentence.",
  },
  "remove-epsilon": {
    label: "ε-rules",
    purpose: "normal form",
    does: "Removes ε-rules. Only the start symbol keeps one, if the empty string is a sentence.",
    idle: "There is no ε-rule to remove.",
  },
  "remove-units": {
    label: "Unit rules",
    purpose: "normal form",
    does: "Removes the rules whose right side is one nonterminal.",
    idle: "There is no unit rule.",
  },
  proper: {
    label: "Proper",
    purpose: "normal form",
    does: "Makes the grammar proper: without ε-rules, unit rules, cycles and useless symbols.",
    idle: "The grammar is proper already.",
  },
  chomsky: {
    label: "Chomsky",
    purpose: "normal form",
    does: "Gives Chomsky normal form: each right side is two nonterminals or one terminal.",
    idle: "The grammar is in Chomsky normal form already.",
  },
  "operator-form": {
    label: "Operator form",
    purpose: "operators",
    does: "Gives an operator grammar: no ε-rule, and no two nonterminals side by side.",
    idle: "It is an operator grammar already.",
    goal: "an operator grammar",
    method: "precedence",
  },
  "layer-precedence": {
    label: "Layer precedence",
    purpose: "operators",
    does: "Builds the precedence declarations into the rules, with a nonterminal for each level.",
    idle: "No precedence declaration chooses between the operators of a nonterminal.",
    goal: "LALR(1)",
    method: "lalr1",
  },
};

const LOSSES: Record<TransformResult["lost"][number], string> = {
  actions: "actions",
  comments: "comments",
  precedence: "precedence declarations",
  routines: "%recover routines",
};

export function losses(name: TransformName, all: TransformResult["lost"]): string {
  // Layering puts the declarations into the rules, which is no loss.
  const lost = all.filter((each) => name !== "layer-precedence" || each !== "precedence");
  const list = new Intl.ListFormat("en-GB").format(lost.map((each) => LOSSES[each]));
  return lost.length === 0 ? "" : `The ${list} do not survive.`;
}

/** What is left to try when Make it LL(1) has not got there. */
export function outlookForLl1(layering: TransformResult["layering"]): string {
  if (layering === undefined) return "The language may have no LL(1) grammar at all.";
  return layering === "as-declared"
    ? "The operators make the grammar ambiguous. Apply Layer precedence first, and Make it LL(1) then gets there."
    : "The operators make the grammar ambiguous. Declare their precedence and apply Layer precedence, and Make it LL(1) then gets there.";
}
