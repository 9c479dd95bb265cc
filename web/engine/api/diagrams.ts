// The structure of railroad diagrams.

/** A part of a diagram. */
export type Track =
  | { kind: "terminal" | "nonterminal"; symbol: string }
  /** A sequence of no parts is the empty string. */
  | { kind: "sequence" | "choice"; parts: Track[] }
  | { kind: "optional"; parts: [Track] }
  /** The first part once or more, with the second between any two. No path through the second has two symbols. */
  | { kind: "loop"; parts: [Track, Track] };

export interface Diagram {
  /** The nonterminal. */
  name: string;
  /** Absent if the diagram is too large to draw. */
  track?: Track;
  /** The other diagrams in which the nonterminal stands. */
  usedBy: string[];
}

export interface DiagramsResult {
  total: number;
  diagrams: Diagram[];
  /** Those of all the diagrams, in order. The nonterminals that were made up for parts of a rule have none. */
  names: string[];
}
