// The gallery's examples of operator precedence, and of ambiguous grammars for Earley's parser.
import type { Example } from "./example.ts";

export const OPERATORS_AND_AMBIGUITY: Example[] = [
  {
    title: "Operator precedence",
    shows: "Relations between terminals alone find each handle, from ⋖ to ⋗.",
    grammar: "E → E + T | T\nT → T * F | F\nF → ( E ) | id",
    input: "id + id * id",
    method: "precedence",
    view: "parse",
  },
  {
    title: "Levels from declarations",
    shows: "An ambiguous grammar with declarations becomes a layered one that needs none.",
    grammar: "%left + -\n%left *\n%right ^\nE → E + E | E - E | E * E\n  | E ^ E | ( E ) | id",
    input: "id - id * id ^ id",
    method: "lalr1",
    view: "transform",
    transform: "layer-precedence",
  },
  {
    title: "Every way to bracket",
    shows: "Earley's parser takes any grammar, and finds all five trees of four operands.",
    grammar: "E → E + E | E * E | id",
    input: "id + id * id + id",
    method: "earley",
    view: "parse",
  },
  {
    title: "Who has the telescope?",
    shows: "One sentence of English, two trees, and two meanings.",
    grammar: "S → NP VP\nVP → saw NP | VP PP\nNP → she | the N | NP PP\nPP → with NP\nN → man | telescope",
    input: "she saw the man with the telescope",
    method: "earley",
    view: "parse",
  },
];
