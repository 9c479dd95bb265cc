// The saved pieces of work, in local storage. Each has a key of its own, so two tabs never write the same
// value. Any call may find the storage blocked.
import { isAssigned, nameOf, topicOf } from "../../core/exercises/exercise.ts";
import { readQuery, textsOf } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";

export interface SavedWork {
  id: string;
  /** When it was last open, in milliseconds since 1970. */
  time: number;
  /** Whether the user wrote any of it, and did not merely open it. */
  own: boolean;
  /** The two parts of its link, as query strings, so that the code that opens old links opens old work too. */
  texts: string;
  choices: string;
}

const PREFIX = "sentential-work ";
/** A record of any other version is left as it is. */
const VERSION = 1;
/** Each kind of record has its own limit, so that opened links and examples never push out own work or answers. */
const MOST_KEPT = { own: 200, answered: 100, opened: 10 };

/** Within a value, a query string escapes & and =. */
export const holdsAnswers = ({ texts }: SavedWork): boolean => texts.includes("&answers=");

const kindOf = (work: SavedWork): keyof typeof MOST_KEPT =>
  work.own ? "own" : holdsAnswers(work) ? "answered" : "opened";

function parse(key: string): SavedWork[] {
  try {
    const { version, time, own, texts, choices } = JSON.parse(localStorage.getItem(key) ?? "");
    const isValid = Number.isFinite(time) && typeof texts === "string" && typeof choices === "string";
    const id = key.slice(PREFIX.length);
    return version === VERSION && isValid ? [{ id, time, own: own === true, texts, choices }] : [];
  } catch {
    return [];
  }
}

/** The latest first. Undefined if the storage is blocked. */
export function listWork(): SavedWork[] | undefined {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap(parse).sort((a, b) => b.time - a.time);
  } catch {
    return undefined;
  }
}

export function removeWork({ id }: SavedWork): void {
  localStorage.removeItem(PREFIX + id);
}

function tryToPut({ id, ...record }: SavedWork): boolean {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, ...record }));
    return true;
  } catch {
    return false;
  }
}

/** Returns false if the storage is full. Only opened records are deleted to make room, and only for own work. */
export function putWork(work: SavedWork, records: SavedWork[]): boolean {
  const others = (kind: keyof typeof MOST_KEPT) =>
    records.filter((each) => kindOf(each) === kind && each.id !== work.id);
  const expendable = work.own ? [...others("answered"), ...others("opened")] : [];
  while (!tryToPut(work)) {
    const oldest = expendable.pop();
    if (!oldest) return false;
    removeWork(oldest);
  }
  for (const old of others(kindOf(work)).slice(MOST_KEPT[kindOf(work)] - 1)) removeWork(old);
  return true;
}

export const stateOfWork = ({ texts, choices }: SavedWork): State =>
  readQuery(new URLSearchParams(`${texts}&${choices}`));

/** A teacher's exercise is saved apart from ordinary work that has the same texts. */
const roleOf = (state: State) => (isAssigned(state) ? nameOf(topicOf(state)) : undefined);

/** The record that has the same texts as `state`, whatever its view. */
export function findWork(records: SavedWork[], state: State): SavedWork | undefined {
  const texts = textsOf(state);
  return records.find((work) => work.texts === texts && roleOf(stateOfWork(work)) === roleOf(state));
}
