// The sheet for FIRST and FOLLOW and for every parsing table: a text box in each cell.
import { useMemo, useState } from "preact/hooks";
import { isLr } from "../../../core/catalog.ts";
import { taskOf } from "../../../core/exercises/tasks.ts";
import type { AnswerMark, ExerciseResult } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { Sym } from "../../ui/Symbols.tsx";
import { answers, fillIn, setAnswers, topic } from "./answers.ts";
import { CommitOnBlurField, NO_AUTOCORRECT } from "./CommitOnBlurField.tsx";
import { onGridKey } from "./gridKeys.ts";
import { renumbered, withNumber } from "./numbering.ts";
import { Rules } from "./Rules.tsx";
import { SheetFrame } from "./SheetFrame.tsx";
import { marked, StatusSign } from "./Status.tsx";
import { useMarking } from "./useMarking.ts";

interface Cell {
  field: string;
  text: string;
  mark?: AnswerMark;
}

interface RowProps {
  label: string;
  cells: Cell[];
  /** The column that Tab stops at, where −1 is the row's number. */
  stop?: number | "all";
  /** The column that a hint would be for. */
  current: number;
  /** Whether the row should have entries but is still empty. */
  isUnanswered: boolean;
  hasNumber: boolean;
  /** Whether its boxes widen to hold their text. */
  fits: boolean;
  onEnter(column: number, field?: string): void;
  onRenumber(typed: string): void;
}

const SHORT_LABEL = 4;
/** In characters. A longer answer scrolls in its box. */
const WIDEST_CELL = 32;
/** To widen a column lays out the whole table, which is too slow for each keystroke with more cells than this. */
const MOST_FITTED = 1500;

function Row(props: RowProps) {
  const { label, cells, stop, current, isUnanswered, hasNumber, fits, onEnter, onRenumber } = props;
  // A table may have thousands of boxes, and a keystroke changes one row.
  return useMemo(
    () => (
      <tr>
        <th
          scope="row"
          class={isUnanswered ? "unbegun" : undefined}
          title={isUnanswered ? "This row wants answers" : undefined}
        >
          {hasNumber ? (
            <CommitOnBlurField
              label={`Number of state ${label}`}
              title="Type your own number for this state"
              inputMode="numeric"
              value={label}
              tabIndex={stop === -1 ? 0 : -1}
              onFocus={() => onEnter(-1)}
              onCommit={onRenumber}
            />
          ) : (
            <span title={label}>
              <Sym name={label} />
            </span>
          )}
          {isUnanswered && <StatusSign status="blank" />}
        </th>
        {cells.map(({ field, text, mark }, column) => (
          <td key={column} data-status={mark?.status} class={column === current ? "current" : undefined}>
            <input
              {...NO_AUTOCORRECT}
              {...marked(mark)}
              aria-label={field}
              value={text}
              size={1}
              style={
                fits ? { minWidth: `calc(${Math.min(text.length, WIDEST_CELL)}ch + 1.75rem)` } : undefined
              }
              tabIndex={stop === "all" || stop === column ? 0 : -1}
              onFocus={() => onEnter(column, field)}
              onInput={({ currentTarget }) => fillIn({ [field]: currentTarget.value })}
            />
            <StatusSign status={mark?.status} />
          </td>
        ))}
      </tr>
    ),
    [JSON.stringify(props)],
  );
}

function Head({ columns, isLrTable, isSets }: { columns: string[]; isLrTable: boolean; isSets: boolean }) {
  const { nonterminals } = useGrammar();
  return (
    <thead>
      {isLrTable && (
        <tr class="groups">
          <td />
          <th scope="colgroup" colSpan={columns.length - nonterminals.length}>
            ACTION
          </th>
          <th scope="colgroup" colSpan={nonterminals.length}>
            GOTO
          </th>
        </tr>
      )}
      <tr>
        {isLrTable ? <th scope="col">State</th> : <td />}
        {columns.map((name) => (
          <th key={name} scope="col">
            {isSets ? name : <Sym name={name} />}
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** The layout is that for the row numbers `states`, which the answers may already have changed. */
export function GridSheet({ layout, states }: { layout: ExerciseResult; states?: string }) {
  const { exercise, method } = topic.value;
  const given = answers.value;
  const isSets = exercise === "sets";
  const isLrTable = method !== undefined && isLr(method);
  const numbers = given.states === states ? undefined : given.states?.split(" ");
  const rows = layout.rows.map((row, at) => {
    const label = numbers?.[at];
    return label ? { label, fields: row.fields.map((field) => withNumber(field, label)) } : row;
  });

  const hasLongLabels = rows.some(({ label }) => label.length > SHORT_LABEL);

  const marking = useMarking(rows[0]?.fields[0] ?? "");
  const [place, setPlace] = useState({ row: 0, column: 0 });
  const stop =
    place.row < rows.length && place.column < layout.columns.length ? place : { row: 0, column: 0 };

  function renumber(at: number, typed: string) {
    const labels = rows.map(({ label }) => label);
    const now = answers.peek();
    const listed = now.states?.split(" ").length === labels.length ? now.states : labels.join(" ");
    const next = renumbered({ ...now, states: listed }, listed.split(" ")[at] ?? "", typed);
    if (!next) return;
    setAnswers(next);
    marking.forgetHints();
    marking.setField(withNumber(rows[at]?.fields[0] ?? "", next.states?.split(" ")[at] ?? ""));
  }

  return (
    <SheetFrame marking={marking} beside={<Rules hint={marking.hint} withStart={isLrTable || undefined} />}>
      <div
        class={["sheet scroller", isSets && "of-sets", hasLongLabels && "long-labels"]
          .filter(Boolean)
          .join(" ")}
      >
        <table aria-label={taskOf(topic.value)} onKeyDown={onGridKey}>
          <Head columns={layout.columns} isLrTable={isLrTable} isSets={isSets} />
          <tbody>
            {rows.map(({ label, fields }, row) => {
              const cells = fields.map((field) => ({
                field,
                text: given[field] ?? "",
                mark: marking.marks.get(field),
              }));
              // To mark the empty cells of a row that is not begun would show where its entries go.
              const isUnanswered =
                !isSets &&
                cells.some(({ mark }) => mark) &&
                fields.every((field) => !marking.checked?.[field]);
              return (
                <Row
                  key={row}
                  label={label}
                  cells={isUnanswered ? cells.map(({ field, text }) => ({ field, text })) : cells}
                  stop={isSets ? "all" : stop.row === row ? stop.column : undefined}
                  current={fields.indexOf(marking.field)}
                  isUnanswered={isUnanswered && cells.every(({ text }) => text === "")}
                  hasNumber={isLrTable}
                  fits={rows.length * layout.columns.length <= MOST_FITTED}
                  onEnter={(column, field) => {
                    setPlace({ row, column });
                    if (field) marking.setField(field);
                  }}
                  onRenumber={(typed) => renumber(row, typed)}
                />
              );
            })}
          </tbody>
        </table>
      </div>
      <p class="caption keys">Arrow keys move between the cells, Enter checks, and F1 gives a hint.</p>
    </SheetFrame>
  );
}
