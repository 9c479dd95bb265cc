// The list of the work that is saved in this browser.
import { useState } from "preact/hooks";
import { dateAndTime } from "../../../core/text.ts";
import { replaceWork } from "../../persistence/address.ts";
import {
  findWork,
  listWork,
  putWork,
  removeWork,
  type SavedWork,
  stateOfWork,
} from "../../persistence/savedWork.ts";
import { SAVE_FAILURES, saveFailure, saveNow } from "../../persistence/saving.ts";
import { state } from "../../store/state.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { type Summary, summarise } from "./summary.ts";
import "./recent.css";

/** Every browser on an iPhone is WebKit too, and clears a site's storage as Safari does. */
const IS_WEBKIT = navigator.vendor.startsWith("Apple");

interface RowProps extends Summary {
  work: SavedWork;
  isOpen: boolean;
  close(): void;
}

function Row({ work, task, prompt, lines, facts, isOpen, close }: RowProps) {
  const [removed, setRemoved] = useState(false);
  const when = dateAndTime(work.time);

  function open() {
    close();
    if (!isOpen) replaceWork(stateOfWork(work), `Opened the grammar of ${when}.`, "opened");
  }

  function toggle() {
    if (!removed) removeWork(work);
    setRemoved(!removed || !putWork(work, []));
  }

  return (
    <li class={removed ? "removed" : undefined}>
      <button type="button" class="work" aria-current={isOpen || undefined} disabled={removed} onClick={open}>
        {task && <span class="asks">{task} </span>}
        {prompt && (
          <span class="given" dir="auto">
            {prompt}{" "}
          </span>
        )}
        {lines.length > 0 && <code>{lines.join("\n")}</code>}{" "}
        <span class="caption">
          {removed ? "Removed" : isOpen ? <strong>Open now</strong> : when} · {facts.join(" · ")}
        </span>
      </button>
      <IconButton
        icon={removed ? "rewind" : "no"}
        label={`${removed ? "Put back" : "Remove"} ${task ?? lines[0]}`}
        onClick={toggle}
      />
    </li>
  );
}

export function Recent({ close }: { close(): void }) {
  const [rows] = useState(() => {
    saveNow();
    const records = listWork() ?? [];
    const open = findWork(records, state.peek());
    const summaries = summarise(records.map(stateOfWork));
    return records.map((work, at) => ({ work, isOpen: work === open, ...(summaries[at] as Summary) }));
  });
  const groups = [
    { heading: "Your work", members: rows.filter(({ work }) => work.own) },
    { heading: "Links and examples that you opened", members: rows.filter(({ work }) => !work.own) },
  ].filter(({ members }) => members.length > 0);
  return (
    <div class="stack recent">
      {saveFailure.value ? (
        <p class="note">{SAVE_FAILURES[saveFailure.value]}</p>
      ) : (
        <p class="muted">
          {rows.length === 0 && "Nothing yet. "}Your work is saved as you type, in this browser alone.
          {IS_WEBKIT && " Safari may delete it after a week without a visit, so keep a link to what matters."}
        </p>
      )}
      {groups.map(({ heading, members }) => (
        <section key={heading}>
          <h3>{heading}</h3>
          <ul aria-label={heading}>
            {members.map((row) => (
              <Row key={row.work.id} {...row} close={close} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
