// Sets, changes and removes the `%recover` routine of an empty cell, by editing the grammar's text.

import { useEffect, useRef, useState } from "preact/hooks";
import { withFields } from "../../../core/state.ts";
import type { Method, Remedy, Routine } from "../../../engine/types.ts";
import { fixGrammar } from "../../actions/fixGrammar.ts";
import { replaceWork } from "../../persistence/address.ts";
import { upToDate, useGrammar } from "../../queries/grammar.ts";
import { ask } from "../../queries/queries.ts";
import { notice, warn } from "../../store/notice.ts";
import type { Cell } from "../../store/selection.ts";
import { grammarText, state } from "../../store/state.ts";

const REMEDIES: Record<Remedy, string> = {
  skip: "skip the token",
  pop: "pop the stack",
  insert: "insert",
  replace: "replace it with",
};

interface Props {
  method: Method;
  cell: Cell;
  routine?: Routine;
}

export function RoutineForm({ method, cell, routine }: Props) {
  const grammar = useGrammar();
  // The end of the input can be neither skipped nor replaced.
  const remedies =
    cell.symbol === "$" ? (["pop", "insert"] as Remedy[]) : (Object.keys(REMEDIES) as Remedy[]);
  const [remedy, setRemedy] = useState(routine?.remedy ?? remedies[0]);
  const [terminal, setTerminal] = useState(routine?.terminal ?? grammar.terminals[0]);
  const [message, setMessage] = useState(routine?.message ?? "");
  // The form stays as its routine changes, and so keeps the focus.
  useEffect(() => {
    if (routine) setRemedy(routine.remedy);
    if (routine?.terminal !== undefined) setTerminal(routine.terminal);
    setMessage(routine?.message ?? "");
  }, [routine?.remedy, routine?.terminal, routine?.message]);
  const submit = useRef<HTMLButtonElement>(null);
  const takesTerminal = remedy === "insert" || remedy === "replace";

  async function write(change: { remedy?: Remedy; terminal?: string; message?: string }, done: string) {
    const outcome = await ask("set-routine", grammar, {
      method,
      row: cell.row,
      symbol: cell.symbol,
      ...change,
    });
    if (!outcome.ok) return warn(outcome.error.message);
    if (!upToDate.peek() || grammar.text !== grammarText.peek()) {
      return warn("This table is of an earlier text. Set the routine once the grammar can be read.");
    }
    fixGrammar(outcome.fix);
    const undo = () =>
      replaceWork(withFields(state.peek(), { grammar: grammar.text }), "Your earlier grammar is back.");
    notice.value = { kind: "info", message: done, action: { label: "Undo", run: undo } };
  }

  function remove() {
    submit.current?.focus();
    void write({}, "The routine is removed.");
  }

  function onSubmit(event: Event) {
    event.preventDefault();
    void write(
      { remedy, terminal: takesTerminal ? terminal : undefined, message },
      "The routine is written in the grammar. It runs under phrase-level recovery.",
    );
  }

  return (
    <form class="routine-form" aria-label="Recovery routine" aria-live="off" onSubmit={onSubmit}>
      <strong>Routine</strong>
      <select
        class="field"
        aria-label="Remedy"
        value={remedy}
        onChange={(event) => setRemedy(event.currentTarget.value as Remedy)}
      >
        {remedies.map((id) => (
          <option key={id} value={id}>
            {REMEDIES[id]}
          </option>
        ))}
      </select>
      {takesTerminal && (
        <select
          class="field"
          aria-label="Terminal"
          value={terminal}
          onChange={(event) => setTerminal(event.currentTarget.value)}
        >
          {grammar.terminals.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      )}
      <input
        class="field"
        aria-label="Message"
        placeholder="Message for the error"
        value={message}
        onInput={(event) => setMessage(event.currentTarget.value)}
      />
      <button type="submit" ref={submit} class="button primary">
        {routine ? "Change routine" : "Set routine"}
      </button>
      {routine && (
        <button type="button" class="button" onClick={remove}>
          Remove routine
        </button>
      )}
    </form>
  );
}
