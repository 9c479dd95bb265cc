// The saved pieces of work, in local storage. Each has a key of its own, so two tabs never write the same
// value. Any call may find the storage blocked.
import { isAssigned, nameOf, topicOf } from "../../core/exercises/exercise.ts";
import { readQuery, textsOf } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";

export interface Work {
  id: string;
  /** When it was last open, in milliseconds since 1970. */
  time: number;
  /** Whether the user wrote any of it, and did not merely open it. */
  own: boolean;
  /** The two parts of its link, as query strings. So what opens old links opens old work too. */
  texts: string;
  choices: string;
}

const PREFIX = "sentential-work ";
/** A record of any other version is left as it is. */
const VERSION = 1;
/** Counted apart, so that no number of links and examples pushes out the user's own work, or anyone's answers. */
const MOST = { own: 200, answered: 100, opened: 10 };

/** Within a value, a query string escapes & and =. */
export const holdsAnswers = ({ texts }: Work): boolean => texts.includes("&answers=");

const kindOf = (work: Work): keyof typeof MOST =>
  work.own ? "own" : holdsAnswers(work) ? "answered" : "opened";

function parse(key: string): Work[] {
  try {
    const { version, time, own, texts, choices } = JSON.parse(localStorage.getItem(key) ?? "");
    const isSound = Number.isFinite(time) && typeof texts === "string" && typeof choices === "string";
    const id = key.slice(PREFIX.length);
    return version === VERSION && isSound ? [{ id, time, own: own === true, texts, choices }] : [];
  } catch {
    return [];
  }
}

/** The latest first. Undefined if the storage is blocked. */
export function listWork(): Work[] | undefined {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap(parse).sort((a, b) => b.time - a.time);
  } catch {
    return undefined;
  }
}

export function removeWork({ id }: Work): void {
  localStorage.removeItem(PREFIX + id);
}

function tryToPut({ id, ...record }: Work): boolean {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, ...record }));
    return true;
  } catch {
    return false;
  }
}

/** Says whether there was room. To make room for the user's own work, only what was merely opened goes. */
export function putWork(work: Work, records: Work[]): boolean {
  const others = (kind: keyof typeof MOST) =>
    records.filter((each) => kindOf(each) === kind && each.id !== work.id);
  const spare = work.own ? [...others("answered"), ...others("opened")] : [];
  while (!tryToPut(work)) {
    const oldest = spare.pop();
    if (!oldest) return false;
    removeWork(oldest);
  }
  for (const old of others(kindOf(work)).slice(MOST[kindOf(work)] - 1)) removeWork(old);
  return true;
}

export const stateOfWork = ({ texts, choices }: Work): State =>
  readQuery(new URLSearchParams(`${texts}&${choices}`));

/** The same texts make another piece of work when a teacher has set them as an exercise. */
const roleOf = (state: State) => (isAssigned(state) ? nameOf(topicOf(state)) : undefined);

/** The record that holds the same work as `state`, however each is looked at. */
export function findWork(records: Work[], state: State): Work | undefined {
  const texts = textsOf(state);
  return records.find((work) => work.texts === texts && roleOf(stateOfWork(work)) === roleOf(state));
}
