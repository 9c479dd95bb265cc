// The replies about nullable symbols, FIRST, FOLLOW and the sets related to them.

export interface SymbolFacts {
  nullable: string[];
  unreachable: string[];
  unproductive: string[];
  leftRecursive: string[];
  cyclic: string[];
}

export interface AnalyzeResult extends SymbolFacts {
  first: Record<string, string[]>;
  follow: Record<string, string[]>;
  last: Record<string, string[]>;
  precede: Record<string, string[]>;
  predict: string[][];
}

export interface SetsResult {
  total: number;
  rows: {
    nonterminal: string;
    nullable: boolean;
    first: string[];
    follow: string[];
    last: string[];
    precede: string[];
  }[];
}

export interface SetsKResult {
  k: number;
  total: number;
  /** Each string is a list of terminals. In FIRST the empty list is ε. */
  rows: { nonterminal: string; first: string[][]; follow: string[][] }[];
}

export interface RuleSetsResult {
  total: number;
  rows: {
    rule: number;
    nullable: boolean;
    first: string[];
    predict: string[];
  }[];
}

export interface SuffixesResult {
  total: number;
  /** `start` counts the symbols of the right side that are left out; 0 is the whole of it. */
  rows: { start: number; nullable: boolean; first: string[] }[];
}

export interface RoundsResult {
  /** The number of rounds that add something. Round 0 has all sets empty, and round `rounds` is the fixed point. */
  rounds: number;
  total: number;
  rows: {
    nonterminal: string;
    /** The set after the round, and the members that the round added. For `nullable` the only member is `ε`. */
    members: string[];
    added: string[];
    /**
     * What the set has to include: a `terminal`, or FIRST or FOLLOW of `symbol`, because of the symbol `at`
     * of `rule`. For `nullable`, each constraint is a rule without terminals.
     * `adds` has the members that the constraint adds in this round.
     */
    constraints: {
      source: "terminal" | "first" | "follow" | "rule";
      symbol?: string;
      rule: number;
      at?: number;
      adds: string[];
    }[];
  }[];
}
