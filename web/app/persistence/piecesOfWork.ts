// Decides which piece of work is open, and remembers the latest state of each piece that this tab has shown.
//
// Typing continues a piece. Whatever replaces the user's texts begins another, so that the earlier piece keeps its
// saved record and its history entries.

import { hasAnswers } from "../../core/exercises/exercise.ts";
import { haveSameTexts, textsOf } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { fieldsOf, withFields } from "../../core/state.ts";
import { difference } from "../../core/text.ts";
import type { Entry } from "./history.ts";
import { listWork, stateOfWork } from "./savedWork.ts";

/** Work that was only opened, from a link or an example, becomes the user's own with its first edit. */
export type Origin = "own" | "opened";

export interface Piece {
  /** The id of its saved record, which its history entries hold too. */
  id: string;
  own: boolean;
  latest: State;
  /** Its texts when it was begun or last saved. */
  savedTexts: string;
  /** An input that a button put in. Nobody typed it, so the next such input may take its place. */
  givenInput?: string;
}

/** A shorter grammar is not worth a record of its own when it is typed over. */
const SHORTEST_KEPT = 5;

/** The pieces that this tab has shown, under their present ids and their earlier ones. */
const pieces = new Map<string, Piece>();

const newId = () => Math.random().toString(36).slice(2);

/** With an `id`, the piece continues that record. */
export function beginPiece(latest: State, origin: Origin, id = newId()): Piece {
  const piece = { id, own: origin === "own", latest, savedTexts: textsOf(latest) };
  pieces.set(id, piece);
  return piece;
}

/** Gives a piece a record of its own, when another tab has changed the one that it had. */
export function giveNewId(piece: Piece): void {
  piece.id = newId();
  pieces.set(piece.id, piece);
}

/** Whether one edit took away most of a grammar, as pasting another over it does. */
function isTypedOver(before: string, after: string): boolean {
  if (before.length < SHORTEST_KEPT) return false;
  const { from, to } = difference(before, after);
  return 2 * (to - from) > before.length;
}

/** The piece that `next` belongs to, when the user has made it from `piece` by an edit or a choice. */
export function pieceAfterEdit(piece: Piece, next: State): Piece {
  const before = piece.latest;
  const leavesAnswers = hasAnswers(before) && !hasAnswers(next);
  if (
    next.document.grammar !== before.document.grammar &&
    (leavesAnswers || isTypedOver(before.document.grammar, next.document.grammar))
  ) {
    return beginPiece(next, "own");
  }
  piece.latest = next;
  return piece;
}

/** The piece that `next` belongs to, when a button or a file puts it in place of `piece`. */
export function pieceAfterReplacement(piece: Piece, next: State, origin: Origin): Piece {
  const before = piece.latest;
  if (origin === "opened" || !haveSameTexts(before, withFields(next, { input: before.document.input }))) {
    return beginPiece(next, origin);
  }
  const following = before.document.input === piece.givenInput ? piece : beginPiece(next, origin);
  following.givenInput = next.document.input;
  return following;
}

/**
 * The piece of a history entry whose address holds `shown`. The piece may have been edited since the entry was
 * written.
 */
export function pieceOfEntry({ work: id, time = Infinity }: Entry, shown: State, origin: Origin): Piece {
  if (id === undefined) return beginPiece(shown, origin);
  const known = pieces.get(id);
  if (known) return known;
  // The page has been loaded anew. A record that is older than the entry is one that could not be saved again.
  const record = listWork()?.find((each) => each.id === id && each.time >= time);
  return beginPiece(record ? stateOfWork(record) : shown, origin, id);
}

/** The piece's latest texts, in the view of `shown`. Back thus changes the view without undoing any typing. */
export function latestInViewOf({ latest }: Piece, shown: State): State {
  if (textsOf(latest) === textsOf(shown)) return shown;
  const { view, method, exercise, goal } = fieldsOf(shown);
  return withFields(latest, {
    view,
    method,
    exercise,
    goal,
    step: undefined,
    tree: undefined,
    state: undefined,
  });
}
