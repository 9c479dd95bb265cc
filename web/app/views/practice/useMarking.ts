// Asks the engine for marks and hints, and keeps each only for as long as it is true of the answers.
import { useEffect, useRef, useState } from "preact/hooks";
import { attemptOf } from "../../../core/exercises/exercise.ts";
import type { Failure, Outcome } from "../../../engine/client.ts";
import type { AnswerMark, Answers, HintResult, MarkResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { ask } from "../../queries/queries.ts";
import { assigned, revealAll } from "../../store/practice.ts";
import { state } from "../../store/state.ts";
import { answers } from "./answers.ts";

export interface Hint extends HintResult {
  field: string;
  /** How many of its steps have been asked for. */
  shown: number;
}

export interface Marking {
  /** The last check, and whether any answer has changed since. */
  result?: MarkResult;
  isStale: boolean;
  /** The answers that it marked. */
  checked?: Answers;
  /** Those of its marks whose fields are as they were. */
  marks: Map<string, AnswerMark>;
  /** The field that was last in use, and its hint. */
  field: string;
  hint?: Hint;
  failure?: Failure;
  isBusy: boolean;
  /** Grows with each reply. */
  replies: number;
  setField(field: string): void;
  check(): void;
  /** Shows marks that were asked for elsewhere. */
  show(result: MarkResult): void;
  askHint(field?: string): void;
  forgetHints(): void;
  forgetAll(): void;
}

/** The marks and hints belong to one exercise and sentence, so give the component a `key` that changes with them. */
export function useMarking(firstField: string): Marking {
  const grammar = useGrammar();
  const [checked, setChecked] = useState<{ result: MarkResult; of: Answers }>();
  const [hints, setHints] = useState<Record<string, Hint>>({});
  const [field, setField] = useState<string>();
  const [failure, setFailure] = useState<Failure>();
  const [isBusy, setBusy] = useState(false);
  const [replies, setReplies] = useState(0);
  const running = useRef<AbortController>(undefined);

  function forgetAll() {
    running.current?.abort();
    setChecked(undefined);
    setHints({});
    setField(undefined);
    setFailure(undefined);
    setBusy(false);
  }
  useEffect(() => forgetAll, [grammar]);

  async function run<O extends "mark" | "hint">(request: (abort: AbortSignal) => Promise<Outcome<O>>) {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setBusy(true);
    const outcome = await request(signal);
    if (signal.aborted) return undefined;
    setBusy(false);
    setReplies((count) => count + 1);
    setFailure(outcome.ok ? undefined : outcome.error);
    return outcome.ok ? outcome : undefined;
  }

  function show(result: MarkResult, of = answers.peek()) {
    setChecked({ result, of });
    if (!result.passed) return;
    setHints({});
    if (!assigned.peek() && of === answers.peek()) revealAll();
  }

  async function check() {
    const of = answers.peek();
    const result = await run((abort) => ask("mark", grammar, attemptOf(state.peek()), abort));
    if (result) show(result, of);
  }

  async function askHint(wanted = field ?? firstField) {
    setField(wanted);
    const takes = { ...attemptOf(state.peek()), field: wanted };
    const result = await run((abort) => ask("hint", grammar, takes, abort));
    if (!result) return;
    setHints((all) => {
      const shown = Math.min((all[wanted]?.shown ?? 0) + 1, result.steps.length);
      return { ...all, [wanted]: { ...result, field: wanted, shown } };
    });
  }

  const now = answers.value;
  const isAsChecked = (name: string) => (now[name] ?? "") === (checked?.of[name] ?? "");
  const isStale = checked !== undefined && !Object.keys({ ...now, ...checked.of }).every(isAsChecked);
  // The mark for missing item sets is about all of the answers.
  const fresh = checked?.result.marks.filter((mark) =>
    mark.field === "states" ? !isStale : isAsChecked(mark.field),
  );
  return {
    result: checked?.result,
    isStale,
    checked: checked?.of,
    marks: new Map(fresh?.map((mark) => [mark.field, mark])),
    field: field ?? firstField,
    hint: hints[field ?? firstField],
    failure,
    isBusy,
    replies,
    setField,
    check,
    show,
    askHint,
    forgetHints: () => setHints({}),
    forgetAll,
  };
}
