// `sentential mark`: marks the links that students hand in. One that cannot be marked does not stop the rest.
import { attemptOf, isParsing, nameOf, topicOf } from "../core/exercises/exercise.ts";
import type { State } from "../core/state.ts";
import { loadEngine } from "../engine/node.ts";
import type { AnswerMark, Engine, MarkResult, Op, Operations, Request } from "../engine/types.ts";
import { csv } from "../export/sheets/csv.ts";
import { prose } from "../export/words.ts";
import { type Found, linksIn, openExercise } from "./handIns.ts";
import { EXIT, type Report, reportTo } from "./problems.ts";
import { align, print, printJson, printSource } from "./terminal.ts";

interface MarkOptions {
  against?: string;
  json?: boolean;
  format?: "csv" | "json";
}

interface Row extends Partial<Pick<MarkResult, "right" | "total" | "marks">> {
  source: string;
  student?: string;
  exercise?: string;
  result: "passed" | "failed" | "changed" | "error";
  /** Why it has no marks. */
  message?: string;
}

function ask<O extends Op>(
  engine: Engine,
  op: O,
  { document: { grammar, notation } }: State,
  takes: Operations[O]["takes"],
) {
  const reply = engine.call({ ...takes, op, grammar, notation } as Request<O>);
  if (!reply.ok) throw new Error(reply.error.message);
  return reply as Operations[O]["gives"];
}

/** What makes two exercises the same. Layout and comments do not count, since an embed may change those. */
function essentials(engine: Engine, state: State) {
  const topic = topicOf(state);
  return {
    exercise: nameOf(topic),
    grammar: ask(engine, "write", state, { format: "textbook" }).text,
    sentence: isParsing(topic)
      ? JSON.stringify(ask(engine, "exercise", state, attemptOf(state, {})).position?.tokens)
      : "",
  };
}

type Essentials = ReturnType<typeof essentials>;

async function markOne(engine: Engine, found: Found, set?: Essentials): Promise<Row> {
  let known: Omit<Row, "result"> = { source: found.source };
  try {
    const state = await openExercise(found, engine);
    known = { ...known, student: state.exercises.student, exercise: nameOf(topicOf(state)) };
    const handed = set && essentials(engine, state);
    const changed = (["exercise", "grammar", "sentence"] as const).find(
      (part) => handed?.[part] !== set?.[part],
    );
    if (changed)
      return { ...known, result: "changed", message: `The ${changed} is not the one that was set.` };
    const { passed, right, total, marks } = ask(engine, "mark", state, attemptOf(state));
    return { ...known, result: passed ? "passed" : "failed", right, total, marks };
  } catch (error) {
    return { ...known, result: "error", message: (error as Error).message };
  }
}

async function teachersExercise(engine: Engine, against: string, report: Report): Promise<Essentials> {
  try {
    const [found, ...others] = await linksIn(against, "--against", report);
    if (!found || others.length > 0) throw new Error("It has to be one link, or a file of one.");
    const state = await openExercise(found, engine);
    ask(engine, "exercise", state, attemptOf(state, {}));
    return essentials(engine, state);
  } catch (error) {
    throw new Error(`--against: ${(error as Error).message}`);
  }
}

const slipsOf = ({ marks = [] }: Row) => [
  ...new Set(marks.flatMap(({ slips }) => slips.map(({ slip }) => slip))),
];

const WHOLE_ANSWERS = ["grammar", "moves", "states"];

/** The message for a row. An exercise with one answer has the engine's, such as how far two languages were compared. */
const remarkOf = ({ message, marks = [] }: Row) =>
  message ?? marks.find(({ field }) => WHOLE_ANSWERS.includes(field))?.message ?? "";

const fieldsThatAre = ({ marks = [] }: Row, ...statuses: AnswerMark["status"][]) =>
  marks.filter(({ status }) => statuses.includes(status)).map(({ field }) => field);

const missingFields = (row: Row) =>
  fieldsThatAre(row, "blank").filter((field) => !WHOLE_ANSWERS.includes(field));

const MOST_NAMED = 6;

function named(title: string, fields: string[]): string {
  const rest = fields.length > MOST_NAMED ? ` and ${fields.length - MOST_NAMED} more` : "";
  return fields.length === 0 ? "" : `${title}: ${fields.slice(0, MOST_NAMED).join(", ")}${rest}.`;
}

function asCsv(rows: Row[]): Promise<string> {
  const heads = [
    "source",
    "student",
    "exercise",
    "result",
    "right",
    "total",
    "wrong",
    "slips",
    "message",
    "missing",
  ];
  const cells = rows.map((row) => {
    const { source, student, exercise, result, right, total } = row;
    const lists = [fieldsThatAre(row, "wrong", "unreadable").join("; "), slipsOf(row).join("; ")];
    return [
      source,
      student,
      exercise,
      result,
      right,
      total,
      ...lists,
      remarkOf(row),
      missingFields(row).join("; "),
    ].map((cell = "") => (cell === "" ? [] : prose(cell)));
  });
  return csv({
    title: "Marks",
    columns: heads.map((head) => ({ head: prose(head) })),
    rowCount: rows.length,
    rows: cells,
  });
}

function asText(rows: Row[]): string[] {
  const lines = rows.map((row) => [
    row.source,
    row.student ?? "",
    row.exercise ?? "",
    row.result,
    row.total === undefined ? "" : `${row.right}/${row.total}`,
    [
      remarkOf(row),
      named(
        "Wrong",
        fieldsThatAre(row, "wrong", "unreadable").filter((field) => !WHOLE_ANSWERS.includes(field)),
      ),
      named("Missing", missingFields(row)),
      slipsOf(row).join(", "),
    ]
      .filter(Boolean)
      .join(" "),
  ]);
  return align([["Source", "Student", "Exercise", "Result", "Score", "Remarks"], ...lines], [4]);
}

export async function mark(sources: string[], { against, json, format }: MarkOptions): Promise<void> {
  const report = reportTo(process.stderr);
  const engine = await loadEngine();
  const set = against === undefined ? undefined : await teachersExercise(engine, against, report);
  const rows: Row[] = [];
  for (const [at, source] of (sources.length > 0 ? sources : ["-"]).entries()) {
    for (const found of await linksIn(source, `<link ${at + 1}>`, report))
      rows.push(await markOne(engine, found, set));
  }
  for (const { source, result, message = "" } of rows) {
    if (result === "error") report(source, { severity: "error", message });
  }
  const hasError = rows.some(({ result }) => result === "error");
  process.exitCode = hasError
    ? EXIT.error
    : rows.every(({ result }) => result === "passed")
      ? EXIT.yes
      : EXIT.no;
  if (json || format === "json") await printJson({ ok: !hasError, results: rows });
  else if (format === "csv") await printSource(await asCsv(rows));
  else await print(asText(rows));
}
