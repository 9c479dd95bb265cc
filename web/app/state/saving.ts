// Saves the work as it changes, and decides when it has become another piece of work.
//
// A tab writes over only the record that it made, and only while that is as the tab left it. Everything
// else gets a new record, so neither a link, an example nor a second tab can destroy one.
import { effect, signal } from "@preact/signals";
import { FIRST_VISIT } from "../examples/examples.ts";
import { difference } from "../text.ts";
import { isShort, queryOf, type State } from "./link.ts";
import { notice } from "./notice.ts";
import { listWork, putWork, removeWork, stateOfWork } from "./shelf.ts";
import { state } from "./state.ts";

/** What was merely opened becomes the user's own with its first edit. */
export type Origin = "own" | "opened";

/** Saving a long text takes a frame or two, which should not come between a key and its results. */
const DELAY_MS = { short: 150, long: 1000 };
/** A shorter grammar is not worth a record of its own when it is typed over. */
const SHORTEST_KEPT = 5;

export const TROUBLES = {
  blocked: "This browser does not let the page save your work. The address holds it, so keep a bookmark.",
  full: "The browser's storage is full, so this work is not saved. The address holds it, so keep a bookmark.",
};

/** Why the last save failed. */
export const trouble = signal<keyof typeof TROUBLES | undefined>(undefined);

const newId = () => Math.random().toString(36).slice(2);

export const textsOf = (of: State): string => String(queryOf(of, "texts"));

/** `texts` are those that were last opened or saved. */
let current = { id: newId(), own: false, texts: "" };
let unsaved: State | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let hasToldTrouble = false;

export const workId = (): string => current.id;

function save(work: State): keyof typeof TROUBLES | undefined {
  const texts = textsOf(work);
  current.own ||= texts !== current.texts;
  const shelf = listWork();
  if (!shelf) return "blocked";
  if (work.grammar.trim() === "" || (!current.own && work.grammar === FIRST_VISIT.grammar)) return undefined;

  const held = shelf.find(({ id }) => id === current.id);
  const mine = held?.texts === current.texts ? held : undefined;
  if (held && !mine) current.id = newId();
  const twin = shelf.find((each) => each.texts === texts);
  const record = {
    id: twin?.id ?? current.id,
    own: current.own || (twin?.own ?? false),
    time: Date.now(),
    texts,
    choices: String(queryOf(work, "choices")),
  };
  if (!putWork(record, shelf)) return "full";
  if (mine && mine.id !== record.id && mine.texts !== texts) removeWork(mine);
  current.texts = texts;
  return undefined;
}

export function saveNow(): void {
  clearTimeout(timer);
  timer = undefined;
  if (!unsaved) return;
  const failure = save(unsaved);
  unsaved = undefined;
  trouble.value = failure;
  if (!failure || !current.own || hasToldTrouble || notice.peek()) return;
  hasToldTrouble = true;
  notice.value = { kind: "info", message: TROUBLES[failure] };
}

/** Call it before the state becomes `next`. With the `id` of a history entry, that entry's record goes on. */
export function beginWork(next: State, origin: Origin, id = newId()): void {
  saveNow();
  current = { id, own: origin === "own", texts: textsOf(next) };
}

/** Whether one edit took away most of a grammar, as pasting another over it does. */
function isTypedOver(before: string, after: string): boolean {
  if (before === after || before.length < SHORTEST_KEPT) return false;
  const { from, to } = difference(before, after);
  return 2 * (to - from) > before.length;
}

export function followWork(): void {
  let before = state.peek();
  effect(() => {
    const next = state.value;
    // While the texts are those that `beginWork` was given, this change is no edit.
    if (isTypedOver(before.grammar, next.grammar) && textsOf(next) !== current.texts) beginWork(next, "own");
    before = unsaved = next;
    timer ??= setTimeout(saveNow, isShort(next) ? DELAY_MS.short : DELAY_MS.long);
  });
  addEventListener("pagehide", saveNow);
  document.addEventListener("visibilitychange", saveNow);
}

export function lastOwnWork(): State | undefined {
  const work = listWork()?.find(({ own }) => own);
  return work && stateOfWork(work);
}
