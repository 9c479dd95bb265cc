// Saves each piece of work as it changes.
//
// A piece writes over only its own record, and only while that is as the piece left it. Everything else gets a
// new record, so neither a link, a file, an example nor a second tab can destroy one.
import { signal } from "@preact/signals";
import { FIRST_VISIT } from "../../core/examples/firstVisit.ts";
import { isShort, queryOf, textsOf } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { notice } from "../store/notice.ts";
import { giveNewId, type Piece } from "./piecesOfWork.ts";
import { findWork, listWork, putWork, removeWork, stateOfWork } from "./savedWork.ts";

/** Saving a long text takes a frame or two, which should not come between a key and its results. */
const DELAY_MS = { short: 150, long: 1000 };

export const SAVE_FAILURES = {
  blocked: "This browser does not let the page save your work. The address holds it, so keep a bookmark.",
  full: "The browser's storage is full, so this work is not saved. The address holds it, so keep a bookmark.",
};

/** Why the last save failed. */
export const saveFailure = signal<keyof typeof SAVE_FAILURES | undefined>(undefined);

let unsaved: Piece | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let hasReportedFailure = false;

function save(piece: Piece): keyof typeof SAVE_FAILURES | undefined {
  const work = piece.latest;
  const texts = textsOf(work);
  piece.own ||= texts !== piece.savedTexts;
  const records = listWork();
  if (!records) return "blocked";
  const { grammar } = work.document;
  if (grammar.trim() === "" || (!piece.own && grammar === FIRST_VISIT.document.grammar)) return undefined;

  const stored = records.find(({ id }) => id === piece.id);
  const unchanged = stored?.texts === piece.savedTexts ? stored : undefined;
  if (stored && !unchanged) giveNewId(piece);
  const duplicate = findWork(records, work);
  const record = {
    id: duplicate?.id ?? piece.id,
    own: piece.own || (duplicate?.own ?? false),
    time: Date.now(),
    texts,
    choices: String(queryOf(work, "choices")),
  };
  if (!putWork(record, records)) return "full";
  if (unchanged && unchanged.id !== record.id && unchanged.texts !== texts) removeWork(unchanged);
  piece.savedTexts = texts;
  return undefined;
}

export function saveNow(): void {
  clearTimeout(timer);
  timer = undefined;
  const piece = unsaved;
  if (!piece) return;
  unsaved = undefined;
  const failure = save(piece);
  saveFailure.value = failure;
  if (!failure || !piece.own || hasReportedFailure || notice.peek()) return;
  hasReportedFailure = true;
  notice.value = { kind: "info", message: SAVE_FAILURES[failure] };
}

export function saveSoon(piece: Piece): void {
  if (piece !== unsaved) saveNow();
  unsaved = piece;
  timer ??= setTimeout(saveNow, isShort(piece.latest) ? DELAY_MS.short : DELAY_MS.long);
}

export function lastOwnWork(): State | undefined {
  const work = listWork()?.find(({ own }) => own);
  return work && stateOfWork(work);
}
