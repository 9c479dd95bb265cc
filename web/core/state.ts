// The page's state, in three parts: the document, the view of it, and the exercises on it.
// A link is these parts written out as one flat set of keys; see links/link.ts.
import type {
  Answers,
  Conventions,
  ExerciseKind,
  Goal,
  Language,
  Method,
  Notation,
  Recovery,
  TransformName,
} from "../engine/types.ts";
import { DEFAULT_METHOD, type View } from "./catalog.ts";

/** The texts that the user works on. */
interface GrammarDocument {
  grammar: string;
  /** Without it, the notation is detected. */
  notation?: Notation;
  /** Without it, the Dragon Book's. */
  conventions?: Conventions;
  /** A flex file that splits the input. */
  lexer?: string;
  input: string;
  /** Inputs that should parse, and inputs that should not. */
  accept?: string[];
  reject?: string[];
  /** A grammar to compare this one with. */
  other?: string;
}

/** How the document is looked at. */
interface ViewChoices {
  tab: View;
  method: Method;
  /** Counts from 1. Without it, the last step is shown. */
  step?: number;
  /** For LL(k). Without it, the engine chooses. */
  k?: number;
  recovery?: Recovery;
  /** Whether backtracking gives up the forms that are longer than the input. */
  cutoff?: boolean;
  transform?: TransformName;
  language?: Language;
  /** The method of a generated LR parser. Without it, Code writes recursive descent. */
  parser?: Method;
  /** Whether generated code has loops in place of tail rules. */
  loops?: boolean;
  /** The chosen state of the automaton. Without it, the one that the parse is in at `step`. */
  state?: number;
  /** Whether the automaton is drawn as a graph. */
  graph?: boolean;
  /** Whether Overview shows the rules as railroad diagrams. */
  diagrams?: boolean;
  /** Which of the input's trees, from 1. */
  tree?: number;
}

/** The exercise that is open, and the student's work on every exercise that they have begun. */
interface Exercises {
  /** The kind of the open exercise. The view's method, `goal` or the document's input completes its topic. */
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

export interface State {
  document: GrammarDocument;
  view: ViewChoices;
  exercises: Exercises;
}

/**
 * A state with one exercise, under the keys of its link. Stored drafts and history entries have this form too, so
 * a field that has been released keeps its name and its meaning.
 */
export interface Fields extends GrammarDocument, Omit<ViewChoices, "tab">, Exercises {
  view: View;
}

const PART_OF: Record<keyof Fields, keyof State> = {
  grammar: "document",
  notation: "document",
  conventions: "document",
  lexer: "document",
  input: "document",
  accept: "document",
  reject: "document",
  other: "document",
  view: "view",
  method: "view",
  step: "view",
  k: "view",
  recovery: "view",
  cutoff: "view",
  transform: "view",
  language: "view",
  parser: "view",
  loops: "view",
  diagrams: "view",
  state: "view",
  graph: "view",
  tree: "view",
  exercise: "exercises",
  goal: "exercises",
  seed: "exercises",
  fixed: "exercises",
  prompt: "exercises",
  revealed: "exercises",
  student: "exercises",
  answers: "exercises",
};

export const BLANK: State = {
  document: { grammar: "", input: "" },
  view: { tab: "overview", method: DEFAULT_METHOD },
  exercises: {},
};

/** A new state, in which each part that `change` leaves as it was is the same object. Unknown fields are ignored. */
export function withFields(state: State, change: Partial<Fields>): State {
  const next = { ...state };
  for (const [key, value] of Object.entries(change)) {
    if (!Object.hasOwn(PART_OF, key)) continue;
    const [part, name] = [PART_OF[key as keyof Fields], key === "view" ? "tab" : key];
    if (Reflect.get(next[part], name) !== value)
      Object.assign(next, { [part]: { ...next[part], [name]: value } });
  }
  return next;
}

export const stateOf = (fields: Fields): State => withFields(BLANK, fields);

export function fieldsOf({ document, view: { tab, ...choices }, exercises }: State): Fields {
  return { ...document, ...choices, view: tab, ...exercises };
}
