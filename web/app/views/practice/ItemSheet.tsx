// The sheet for LR item sets: a box for each, which the student adds, numbers and removes.

import { useLayoutEffect, useRef } from "preact/hooks";
import { nameOf } from "../../../core/exercises/exercise.ts";
import { withFields } from "../../../core/state.ts";
import type { Answers } from "../../../engine/types.ts";
import { replaceWork } from "../../persistence/address.ts";
import { state } from "../../store/state.ts";
import { Icon } from "../../ui/Icon.tsx";
import { answers, setAnswers, topic } from "./answers.ts";
import { CommitOnBlurField, NO_AUTOCORRECT } from "./CommitOnBlurField.tsx";
import { renumbered } from "./numbering.ts";
import { Rules } from "./Rules.tsx";
import { SheetFrame } from "./SheetFrame.tsx";
import { marked, StatusSign } from "./Status.tsx";
import { useMarking } from "./useMarking.ts";

const LEAST_LINES = 3;

/** An empty set stays among the answers, to keep its box. */
function setsIn(all: Answers): Answers {
  const sets = Object.entries(all).filter(([field]) => /^I\d+$/.test(field));
  return sets.length > 0 ? Object.fromEntries(sets) : { I0: "" };
}

export function ItemSheet() {
  const sets = setsIn(answers.value);
  const fields = Object.keys(sets);
  const marking = useMarking(fields[0] ?? "I0");
  const list = useRef<HTMLUListElement>(null);
  const wantsFocus = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (wantsFocus.current !== undefined)
      list.current?.querySelectorAll("textarea")[wantsFocus.current]?.focus();
    wantsFocus.current = undefined;
  });

  const write = (more: Answers) => setAnswers({ ...setsIn(answers.peek()), ...more });

  function add() {
    let number = 0;
    while (`I${number}` in sets) number++;
    wantsFocus.current = fields.length;
    write({ [`I${number}`]: "" });
  }

  function remove(field: string) {
    const { [field]: text, ...rest } = sets;
    wantsFocus.current = Math.max(0, fields.indexOf(field) - 1);
    marking.forgetHints();
    if (!text?.trim()) return setAnswers(rest);
    const now = state.peek();
    replaceWork(
      withFields(now, { answers: { ...now.exercises.answers, [nameOf(topic.peek())]: rest } }),
      `${field} is removed.`,
    );
  }

  function renumber(field: string, typed: string) {
    const next = renumbered(sets, field.slice(1), typed);
    if (!next) return;
    setAnswers(next);
    marking.forgetHints();
    marking.setField(`I${Number(typed)}`);
  }

  return (
    <SheetFrame marking={marking} beside={<Rules hint={marking.hint} withStart />} onFill={write}>
      <ul class="item-sets" aria-label="Item sets" ref={list}>
        {Object.entries(sets).map(([field, text], at) => {
          const mark = marking.marks.get(field);
          return (
            <li key={at} data-status={mark?.status} class={field === marking.field ? "current" : undefined}>
              <div class="tools">
                <span class="formula" aria-hidden="true">
                  I
                </span>
                <CommitOnBlurField
                  label={`Number of set ${at + 1}`}
                  title="Type your own number for this set"
                  inputMode="numeric"
                  value={field.slice(1)}
                  onCommit={(typed) => renumber(field, typed)}
                />
                <StatusSign status={mark?.status} />
                <button
                  type="button"
                  class="button"
                  aria-label={`Remove set ${at + 1}`}
                  onClick={() => remove(field)}
                >
                  Remove
                </button>
              </div>
              <textarea
                {...NO_AUTOCORRECT}
                {...marked(mark)}
                aria-label={field}
                wrap="off"
                rows={Math.max(LEAST_LINES, text.split("\n").length)}
                value={text}
                onFocus={() => marking.setField(field)}
                onInput={({ currentTarget }) => write({ [field]: currentTarget.value })}
              />
            </li>
          );
        })}
        <li class="adding">
          <button type="button" onClick={add}>
            <Icon name="plus" /> Add a set
          </button>
        </li>
      </ul>
    </SheetFrame>
  );
}
