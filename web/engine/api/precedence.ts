// The replies about operator precedence.

export type Relation = "<" | "=" | ">";

/** Why a grammar is no operator grammar: an `empty` rule, `adjacent` nonterminals from `at` on, or a `$` inside. */
export interface Violation {
  kind: "empty" | "adjacent" | "end-marker";
  rule: number;
  at: number;
}

export interface OperatorsResult {
  /** If there is one, the other fields are empty. */
  violation?: Violation;
  total: number;
  rows: { nonterminal: string; leading: string[]; trailing: string[] }[];
  /** For each terminal and `$`. Absent if there is a `cycle`. */
  functions?: { terminal: string; f: number; g: number }[];
  /** Cells that lead from a function's value back to itself, at least one of them strictly downward. */
  cycle?: { left: string; relation: Relation; right: string }[];
  /** The terminals that are a prefix operator in one rule, and a binary one in another. */
  twofold: { terminal: string; unary: number; binary: number }[];
}
