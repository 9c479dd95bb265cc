// The transformations by name, and what the page and the command line say about their results.
import type { Method, TransformName, TransformResult } from "../../engine/types.ts";

interface Transform {
  label: string;
  /** The picker groups the transformations by purpose. */
  purpose: "chain" | "top-down" | "normal form" | "operators";
  description: string;
  /** The message for a grammar that the transformation leaves unchanged. */
  nothingToDo: string;
  /** The class of grammars that it aims for, and the method to choose once the result is in that class. */
  goal?: string;
  method?: Method;
}

export const TRANSFORMS: Record<TransformName, Transform> = {
  "make-ll1": {
    label: "Make it LL(1)",
    purpose: "chain",
    description:
      "Removes left recursion, factors, and substitutes where a nonterminal hides a common prefix.",
    nothingToDo: "The grammar is LL(1) already.",
    goal: "LL(1)",
    method: "ll1",
  },
  "remove-left-recursion": {
    label: "Left recursion",
    purpose: "top-down",
    description: "Removes left recursion: direct, indirect, and hidden behind ε.",
    nothingToDo: "No nonterminal is left-recursive.",
  },
  "left-factor": {
    label: "Left-factor",
    purpose: "top-down",
    description: "Puts off the choice between alternatives that begin alike.",
    nothingToDo: "No two alternatives of a nonterminal begin alike.",
  },
  "right-factor": {
    label: "Right-factor",
    purpose: "top-down",
    description: "Joins alternatives that end alike.",
    nothingToDo: "No two alternatives of a nonterminal end alike.",
  },
  substitute: {
    label: "Substitute",
    purpose: "top-down",
    description: "Puts a nonterminal’s alternatives in its place.",
    nothingToDo: "Those rules do not use that nonterminal.",
  },
  "remove-useless": {
    label: "Useless",
    purpose: "normal form",
    description:
      "Removes the symbols that derive no string of terminals, and then those that cannot be reached.",
    nothingToDo: "Every symbol is used by some sentence.",
  },
  "remove-epsilon": {
    label: "ε-rules",
    purpose: "normal form",
    description: "Removes ε-rules. Only the start symbol keeps one, if the empty string is a sentence.",
    nothingToDo: "There is no ε-rule to remove.",
  },
  "remove-units": {
    label: "Unit rules",
    purpose: "normal form",
    description: "Removes the rules whose right side is one nonterminal.",
    nothingToDo: "There is no unit rule.",
  },
  proper: {
    label: "Proper",
    purpose: "normal form",
    description: "Makes the grammar proper: without ε-rules, unit rules, cycles and useless symbols.",
    nothingToDo: "The grammar is proper already.",
  },
  chomsky: {
    label: "Chomsky",
    purpose: "normal form",
    description: "Gives Chomsky normal form: each right side is two nonterminals or one terminal.",
    nothingToDo: "The grammar is in Chomsky normal form already.",
  },
  "operator-form": {
    label: "Operator form",
    purpose: "operators",
    description: "Gives an operator grammar: no ε-rule, and no two nonterminals side by side.",
    nothingToDo: "It is an operator grammar already.",
    goal: "an operator grammar",
    method: "precedence",
  },
  "layer-precedence": {
    label: "Layer precedence",
    purpose: "operators",
    description: "Builds the precedence declarations into the rules, with a nonterminal for each level.",
    nothingToDo: "No precedence declaration chooses between the operators of a nonterminal.",
    goal: "LALR(1)",
    method: "lalr1",
  },
};

const LOSSES: Record<TransformResult["lost"][number], string> = {
  "lexer modes": "lexer modes",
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

/** What to try next when Make it LL(1) has failed. */
export function adviceForLl1(layering: TransformResult["layering"]): string {
  if (layering === undefined) return "The language may have no LL(1) grammar at all.";
  return layering === "as-declared"
    ? "The operators make the grammar ambiguous. Apply Layer precedence first, and Make it LL(1) then gets there."
    : "The operators make the grammar ambiguous. Declare their precedence and apply Layer precedence, and Make it LL(1) then gets there.";
}
