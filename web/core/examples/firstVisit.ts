// The example that a first visit opens with. It stands apart so that the gallery is no part of the first download.
import { type State, stateOf } from "../state.ts";
import type { Example } from "./example.ts";

export const EXPRESSIONS: Example = {
  title: "Expressions, top-down",
  shows: "With no left recursion, one token of lookahead picks every rule.",
  grammar: ["E → T E'", "E' → + T E' | ε", "T → F T'", "T' → * F T' | ε", "F → ( E ) | id"].join("\n"),
  input: "id + id * id",
  method: "ll1",
  view: "parse",
};

export const FIRST_VISIT: State = stateOf({ ...EXPRESSIONS, step: 5 });
