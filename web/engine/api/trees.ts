// Parse trees, and windows into large ones.

export interface TreeNode {
  id: number;
  /** Null for a root. A parent that is not among the nodes lies outside the window. */
  parent: number | null;
  symbol: string;
  /** A nonterminal's rule, once it has one. An empty rule has no child nodes: draw ε under it. */
  rule?: number;
  /** A terminal's token, once it has one: its index, and the text it was made from. */
  token?: number;
  text?: string;
  /** The index of the step whose action makes the node; −1 for the root of a top-down tree. */
  created: number;
  /** The index of the step that expands or matches it. Bottom-up, the same as `created`. */
  completed?: number;
  /**
   * What recovery made of it: popped off an LL stack as `missing`, `assumed` (pushed on an LR stack in place of
   * a faulty phrase), or a token that was `skipped`, `inserted`, or `replaced` (then `text` is the old one).
   */
  fate?: "missing" | "assumed" | "skipped" | "inserted" | "replaced";
  /** The index of the step that popped it off an LR stack. */
  discarded?: number;
  /** In an accepted tree, a nonterminal's value from the actions, and the step after which that value is known. */
  value?: string;
  valueAt?: number;
  /** True if some of its children lie outside the window. */
  more?: true;
}

/** The tree as it stands when the parser stops: a forest, if a bottom-up parser stopped early. */
export interface Tree {
  total: number;
  /** Parents before children, and siblings from left to right. */
  nodes: TreeNode[];
  /** The node of the token at the requested `offset`, if the parser made one. */
  leaf?: number;
  /**
   * Backtracking: this is the tree of the steps `first` to `last`, as it stands at the last. If that one
   * backtracks, it undoes all that was created or completed from the step `undoneFrom` on.
   */
  attempt?: { first: number; last: number; undoneFrom?: number };
}

/** `nodes` tree nodes at most (1,000 by default): those nearest to the node `around`, or to the root. */
export interface TreeWindow {
  nodes?: number;
  around?: number;
  /** A place in the input. The window is then around the leaf of the token there, or else of the one before. */
  offset?: number;
}
