// The page's state.
import type { Answers, ExerciseKind, Goal } from "../engine/practice.ts";
import type { Language, Method, Notation, Recovery, TransformName } from "../engine/types.ts";
import type { View } from "./catalog.ts";

export interface State {
  grammar: string;
  /** Without it, the notation is detected. */
  notation?: Notation;
  input: string;
  method: Method;
  view: View;
  /** Counts from 1. Without it, the last step is shown. */
  step?: number;
  /** For LL(k). Without it, the engine chooses. */
  k?: number;
  recovery?: Recovery;
  /** Whether backtracking gives up the forms that are longer than the input. */
  cutoff?: boolean;
  transform?: TransformName;
  language?: Language;
  /** Whether generated code has loops in place of tail rules. */
  loops?: boolean;
  /** The chosen state of the automaton. Without it, the one that the parse is in at `step`. */
  state?: number;
  /** Whether the automaton is drawn as a graph. */
  graph?: boolean;
  /** Which of Earley's trees, from 1. */
  tree?: number;
  /** Inputs that should parse, and inputs that should not. */
  accept?: string[];
  reject?: string[];
  /** A grammar to compare this one with. */
  other?: string;
  /** With `method`, `goal` or `input`, what Practice asks for. */
  exercise?: ExerciseKind;
  goal?: Goal;
  /** What the grammar was invented from. With an empty grammar, what it is to be invented from. */
  seed?: number;
  /** Whether a teacher has set the exercise. A prompt implies it. */
  fixed?: boolean;
  prompt?: string;
  /** Whether the other views are shown although an exercise has been begun. */
  revealed?: boolean;
  student?: string;
  /** By the name of each exercise that has been begun. */
  answers?: Record<string, Answers>;
}
