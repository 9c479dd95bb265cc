// What Recent shows of each piece of work, so that it can be told from the others.
import { METHODS } from "../../../core/catalog.ts";
import { hasAnswers, hidesGrammar, isAssigned, topicOf } from "../../../core/exercises/exercise.ts";
import { taskOf } from "../../../core/exercises/tasks.ts";
import type { State } from "../../../core/state.ts";
import { count } from "../../../core/text.ts";

export interface Summary {
  /** What an exercise asks for. */
  task?: string;
  prompt?: string;
  /** A few lines of the grammar, unless it is an exercise's answer. */
  lines: string[];
  facts: string[];
}

const SHOWN = { lines: 3, characters: 120 };
/** The characters of a line that fit a phone, and how many are kept before a difference further along. */
const ALONG = { inSight: 28, before: 12 };

const cut = (text: string) => (text.length > SHOWN.characters ? `${text.slice(0, SHOWN.characters)}…` : text);

const linesOf = ({ document }: State) => document.grammar.split("\n").filter((line) => line.trim() !== "");

/** The index of the first line to show. A yacc file's rules identify it better than its declarations do. */
const firstRule = (lines: string[]) => lines.findIndex((line) => line.startsWith("%%")) + 1;

const opening = (lines: string[]) =>
  lines
    .slice(firstRule(lines), firstRule(lines) + SHOWN.lines)
    .map((line) => line.slice(0, ALONG.inSight))
    .join("\n");

/** The first index at which two lists or texts differ. */
function firstDifference(ours: ArrayLike<string>, theirs: ArrayLike<string>): number {
  let at = 0;
  while (at < ours.length && ours[at] === theirs[at]) at++;
  return at;
}

/** The first lines of a grammar. If other grammars begin alike, it also shows where the most similar one differs. */
function excerpt(lines: string[], alike: string[][]): string[] {
  const start = firstRule(lines);
  const [closest] = alike
    .map((other) => ({ other, at: firstDifference(lines, other) }))
    .filter(({ other, at }) => at < Math.max(lines.length, other.length))
    .sort((a, b) => b.at - a.at);
  const usual = lines.slice(start, start + SHOWN.lines);
  if (!closest) return usual;
  const at = Math.min(closest.at, lines.length - 1);
  const line = lines[at] ?? "";
  const column = closest.at === at ? firstDifference(line, closest.other[at] ?? line) : 0;
  const differing = column < ALONG.inSight || line === "" ? line : `… ${line.slice(column - ALONG.before)}`;
  if (at >= start && at < start + SHOWN.lines) return usual.with(at - start, differing);
  return at < start ? [differing, "…", ...usual.slice(0, 1)] : [...usual.slice(0, 1), "…", differing];
}

function factsOf(state: State): string[] {
  const fields = Object.values(state.exercises.answers ?? {}).flatMap((answers) => Object.entries(answers));
  const filled = fields.filter(([, text]) => text.trim() !== "");
  const tests = (state.document.accept?.length ?? 0) + (state.document.reject?.length ?? 0);
  const facts = isExercise(state)
    ? [filled.length > 0 ? count(filled.length, "answer") : "No answers", state.exercises.student]
    : [count(state.document.grammar.trim().split("\n").length, "line"), METHODS[state.view.method].label];
  return [...facts, tests > 0 ? count(tests, "test") : "", state.document.input].flatMap((fact) =>
    fact ? cut(fact) : [],
  );
}

const isExercise = (state: State) => isAssigned(state) || hasAnswers(state) || state.view.tab === "practice";

export function summarise(states: State[]): Summary[] {
  const grammars = states.map(linesOf);
  const openings = grammars.map(opening);
  return states.map((state, index) => {
    const alike = grammars.filter((_, at) => at !== index && openings[at] === openings[index]);
    const written = state.exercises.answers?.["write-language"]?.grammar?.trim().split("\n") ?? [];
    return {
      task: isExercise(state) ? taskOf(topicOf(state)) : undefined,
      prompt: isAssigned(state) ? cut(state.exercises.prompt || "Set as an exercise") : undefined,
      lines: (hidesGrammar(state)
        ? written.slice(0, SHOWN.lines)
        : excerpt(grammars[index] ?? [], alike)
      ).map(cut),
      facts: factsOf(state),
    };
  });
}
