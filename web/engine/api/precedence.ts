// The replies about operator precedence.

export type Relation = "<" | "=" | ">";

/** Why a grammar is not an operator grammar: an `empty` rule, `adjacent` nonterminals from `at` on, or a `$` inside. */
export interface Violation {
  kind: "empty" | "adjacent" | "end-marker";
  rule: number;
  at: number;
}

export interface OperatorsResult {
  /** Present if the grammar is not an operator grammar. The other fields are then empty. */
  violation?: Violation;
  total: number;
  rows: { nonterminal: string; leading: string[]; trailing: string[] }[];
  /** The precedence functions of each terminal and `$`. Absent if there is a `cycle`. */
  functions?: { terminal: string; f: number; g: number }[];
  /** Relations that rule out precedence functions: together they would make one value greater than itself. */
  cycle?: { left: string; relation: Relation; right: string }[];
  /** The terminals that are a prefix operator in one rule, and a binary one in another. */
  twofold: { terminal: string; unary: number; binary: number }[];
}
