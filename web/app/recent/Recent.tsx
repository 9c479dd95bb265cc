// The list of the work that is saved in this browser.
import { useMemo, useState } from "preact/hooks";
import { METHODS } from "../catalog.ts";
import { IconButton } from "../parts/Icon.tsx";
import { replaceWork } from "../state/address.ts";
import { hidesGrammar } from "../state/exercise.ts";
import { saveNow, TROUBLES, textsOf, trouble } from "../state/saving.ts";
import { listWork, putWork, removeWork, stateOfWork, type Work } from "../state/shelf.ts";
import { state } from "../state/state.ts";
import { count } from "../text.ts";
import "./recent.css";

const SHOWN = { lines: 3, characters: 120 };
const WHEN = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

function Row({ work, isOpen, close }: { work: Work; isOpen: boolean } & { close(): void }) {
  const [removed, setRemoved] = useState(false);
  const saved = useMemo(() => stateOfWork(work), [work]);
  const lines = (hidesGrammar(saved) ? "Exercise: a grammar for a language" : saved.grammar)
    .trim()
    .split("\n");
  // The rules of a yacc file say more of it than its head does.
  const first = lines
    .slice(lines.findIndex((line) => line.startsWith("%%")) + 1)
    .filter((line) => line.trim() !== "")
    .slice(0, SHOWN.lines)
    .map((line) => line.slice(0, SHOWN.characters));

  function open() {
    close();
    if (!isOpen) replaceWork(saved, `Opened the grammar of ${WHEN.format(work.time)}.`, "opened");
  }

  function toggle() {
    if (!removed) removeWork(work);
    setRemoved(!removed || !putWork(work, []));
  }

  return (
    <li class={removed ? "removed" : undefined}>
      <button type="button" class="work" aria-current={isOpen || undefined} disabled={removed} onClick={open}>
        <code>{first.join("\n")}</code>{" "}
        <span class="caption">
          {removed ? "Removed" : isOpen ? <strong>Open now</strong> : WHEN.format(work.time)} ·{" "}
          {count(lines.length, "line")} ·{" "}
          {saved.view === "practice" ? "Practice" : METHODS[saved.method].label}
          {saved.input && ` · ${saved.input.slice(0, SHOWN.characters)}`}
        </span>
      </button>
      <IconButton
        icon={removed ? "rewind" : "no"}
        label={`${removed ? "Put back" : "Remove"} ${first[0] ?? lines[0]}`}
        onClick={toggle}
      />
    </li>
  );
}

export function Recent({ close }: { close(): void }) {
  const [shelf] = useState(() => {
    saveNow();
    return listWork() ?? [];
  });
  const open = textsOf(state.peek());
  const groups = [
    { heading: "Your work", works: shelf.filter(({ own }) => own) },
    { heading: "Links and examples that you opened", works: shelf.filter(({ own }) => !own) },
  ].filter(({ works }) => works.length > 0);
  return (
    <div class="stack recent">
      {trouble.value ? (
        <p class="note">{TROUBLES[trouble.value]}</p>
      ) : (
        <p class="muted">
          {shelf.length === 0 && "Nothing yet. "}Your work is saved as you type, in this browser alone.
        </p>
      )}
      {groups.map(({ heading, works }) => (
        <section key={heading}>
          <h3>{heading}</h3>
          <ul aria-label={heading}>
            {works.map((work) => (
              <Row key={work.id} work={work} isOpen={work.texts === open} close={close} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
