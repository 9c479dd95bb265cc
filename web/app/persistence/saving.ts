// Saves each piece of work as it changes.
//
// A piece writes over only its own record, and only while that is as the piece left it. Everything else gets a
// new record, so neither a link, a file, an example nor a second tab can destroy one.
import { signal } from "@preact/signals";
import { FIRST_VISIT } from "../../core/examples/examples.ts";
import { isShort, queryOf, textsOf } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { notice } from "../store/notice.ts";
import { giveNewId, type Piece } from "./pieces.ts";
import { findWork, listWork, putWork, removeWork, stateOfWork } from "./savedWork.ts";

/** Saving a long text takes a frame or two, which should not come between a key and its results. */
const DELAY_MS = { short: 150, long: 1000 };

export const TROUBLES = {
  blocked: "This browser does not let the page save your work. The address holds it, so keep a bookmark.",
  full: "The browser's storage is full, so this work is not saved. The address holds it, so keep a bookmark.",
};

/** Why the last save failed. */
export const trouble = signal<keyof typeof TROUBLES | undefined>(undefined);

let unsaved: Piece | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let hasToldTrouble = false;

function save(piece: Piece): keyof typeof TROUBLES | undefined {
  const work = piece.latest;
  const texts = textsOf(work);
  piece.own ||= texts !== piece.savedTexts;
  const shelf = listWork();
  if (!shelf) return "blocked";
  if (work.grammar.trim() === "" || (!piece.own && work.grammar === FIRST_VISIT.grammar)) return undefined;

  const held = shelf.find(({ id }) => id === piece.id);
  const mine = held?.texts === piece.savedTexts ? held : undefined;
  if (held && !mine) giveNewId(piece);
  const twin = findWork(shelf, work);
  const record = {
    id: twin?.id ?? piece.id,
    own: piece.own || (twin?.own ?? false),
    time: Date.now(),
    texts,
    choices: String(queryOf(work, "choices")),
  };
  if (!putWork(record, shelf)) return "full";
  if (mine && mine.id !== record.id && mine.texts !== texts) removeWork(mine);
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
  trouble.value = failure;
  if (!failure || !piece.own || hasToldTrouble || notice.peek()) return;
  hasToldTrouble = true;
  notice.value = { kind: "info", message: TROUBLES[failure] };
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
