// Reads the state from an address: a plain or a packed fragment, or one of Grammophone's links.
import { FIRST_VISIT } from "../examples/firstVisit.ts";
import type { State } from "../state.ts";
import { openFragment, readQuery } from "./link.ts";
import { DAMAGED } from "./packing.ts";

export interface OpenedLink {
  state: State;
  /** All of the link's keys, those that are no part of the state among them. */
  query: URLSearchParams;
  /** Whether the user wrote this in an embed, and has not merely been sent it. */
  isOwn: boolean;
  /** A message for the user if the link looks cut short. */
  warning?: string;
}

/** The key with which "Open in Sentential" marks a reader's own work. It is no part of the state. */
export const OWN_KEY = "own";

const CUT =
  "This link seems to have been cut short, so the end of what it held is missing. Ask for it again.";

/** Grammophone's `s` is base64 of Latin-1, and of UTF-8 where another program wrote the link. */
function fromGrammophone(encoded: string): string {
  let latin1: string;
  try {
    // A query string turns each + into a space.
    latin1 = atob(encoded.replace(/[ -]/g, "+").replaceAll("_", "/"));
  } catch {
    throw new Error(DAMAGED);
  }
  try {
    const bytes = Uint8Array.from(latin1, (character) => character.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return latin1;
  }
}

/** A plain link can be recognised as cut short only if it ends within a percent-encoded character. */
function isCut(fragment: string): boolean {
  const end = fragment.slice(-12);
  if (/%[\dA-F]?$/.test(end)) return /%[\dA-F]{2}/.test(fragment) || !end.endsWith("%");
  return /%([C-F][\dA-F]|[EF][\dA-F]%[89AB][\dA-F]|F[\dA-F](%[89AB][\dA-F]){2})$/.test(end);
}

/** Returns undefined for an address without a link. Throws an Error, worded for the user, for a bad link. */
export async function readAddress({
  search,
  hash,
}: Pick<URL, "search" | "hash">): Promise<OpenedLink | undefined> {
  const query = await openFragment(hash.slice(1));
  const grammophone = new URLSearchParams(search).get("s");
  if (grammophone && !query.has("grammar")) query.set("grammar", fromGrammophone(grammophone));
  if (String(query) === "") return undefined;
  const isOwn = query.get(OWN_KEY) === "1";
  return { state: readQuery(query, FIRST_VISIT), query, isOwn, warning: isCut(hash) ? CUT : undefined };
}
