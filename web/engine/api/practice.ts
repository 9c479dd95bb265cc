// Exercises: their fields, marks and hints. docs/marking.md says what may be written in each field.
import type { Diagnostic, EngineError, Place, Rule } from "./common.ts";
import type { CompareResult } from "./languages.ts";
import type { ExerciseKind, Goal, LrMethod, Slip } from "./names.ts";
import type { Tree } from "./trees.ts";

export interface Topic {
  exercise: ExerciseKind;
  /** For `table`, and an LR method for `items`. */
  method?: "ll1" | LrMethod | "precedence";
  /** For `write`. By default `language`. */
  goal?: Goal;
}

/** A student's text, by the names of the fields. */
export type Answers = Record<string, string>;

export interface Attempt extends Topic {
  /** The sentence to derive or parse. By default the engine chooses one. */
  input?: string;
  answers?: Answers;
}

/** The state of a derivation or a shift-reduce parse after the student's moves. */
export interface Position {
  /** The sentence, as text and as terminals. */
  input: string;
  tokens: string[];
  /** The sentential form, or the stack from its bottom, without `$`. */
  symbols: string[];
  /** The number of tokens shifted. */
  read: number;
  /** The index in `symbols` of the nonterminal to expand next. */
  turn?: number;
  /** Shift-reduce: the rules whose right sides are on top of the stack, with how many symbols each takes. */
  reductions?: { rule: number; handle: number }[];
  /** The student's moves, up to the first that is impossible. */
  moves: string[];
  /** The index of the first move after which the parse cannot be completed. */
  deadEnd?: number;
  finished: boolean;
  /** Its steps are the moves. A node keeps its id as moves are added. */
  tree: Tree;
}

export interface ExerciseResult {
  /** Both are empty where the only field is `moves` or `grammar`. For `items`, a row for each set begun. */
  columns: string[];
  rows: { label: string; fields: string[] }[];
  position?: Position;
}

export interface AnswerMark {
  /** For `items`, `states` stands for the sets that are missing. */
  field: string;
  /** `blank` means that the field still needs an answer, or more moves. */
  status: "right" | "wrong" | "blank" | "unreadable";
  message?: string;
  slips: { slip: Slip; message: string }[];
}

/** A comparison without the witness as text for `parse`. */
type Comparison =
  | Omit<Extract<CompareResult, { verdict: "different" }>, "input">
  | Exclude<CompareResult, { verdict: "different" }>;

export interface MarkResult {
  passed: boolean;
  right: number;
  total: number;
  /** A cell that is correctly left empty has no mark, and is not counted. */
  marks: AnswerMark[];
  /** Answers in fields that the exercise does not have. */
  unknown: string[];
  position?: Position;
  /** For `write`. Places are in the student's grammar, which is the "second" grammar of the comparison. */
  written?:
    | { error: EngineError }
    | {
        meetsGoal: boolean;
        place?: Place;
        comparison: Comparison;
        /** The answer as it was read, with the exercise's terminals. */
        rules: Rule[];
        diagnostics: Diagnostic[];
      };
}

export interface HintStep {
  /** The last step may have several lines. */
  text: string;
  rules: number[];
}

export interface HintResult {
  steps: [look: HintStep, reason: HintStep, answer: HintStep];
  /** The fields to overwrite if the student accepts the hint's answer. */
  fill: Answers;
}

export interface PracticeOperations {
  exercise: { takes: Attempt; gives: ExerciseResult };
  mark: { takes: Attempt; gives: MarkResult };
  hint: { takes: Attempt & { field: string }; gives: HintResult };
  solution: { takes: Attempt; gives: { answers: Answers } };
  /** A fresh grammar for the topic. It does not read `grammar`. `prompt` describes a language to write for. */
  invent: { takes: Topic & { seed: number }; gives: { grammar: string; prompt?: string } };
}
