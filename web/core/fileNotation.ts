// A link has no file name. So where a file's extension changes how its text is read, the notation is stated.
import type { EngineError, Notation, ReadResult } from "../engine/types.ts";
import { NOTATION_IDS, NOTATIONS } from "./catalog.ts";

type Reading = ({ ok: true } & ReadResult) | { ok: false; error: Pick<EngineError, "message"> };

/** Without the dot, in lower case. */
export const extensionOf = (path: string): string | undefined =>
  /[^/\\]\.(\w+)$/.exec(path)?.[1]?.toLowerCase();

const summaryOf = (reading: Reading): string =>
  reading.ok
    ? `${reading.notation} ${reading.diagnostics.filter(({ doubt }) => doubt).length}`
    : reading.error.message;

/**
 * The notation to state, given the readings with and without the extension. Throws if the extension is that of a
 * tool whose files are refused, and the text alone would be taken for something else.
 */
export function notationToState(extension: string, named: Reading, unnamed: Reading): Notation | undefined {
  if (summaryOf(named) === summaryOf(unnamed)) return undefined;
  if (named.ok) return named.notation;
  const owner = NOTATION_IDS.find((id) => NOTATIONS[id].extensions.some((each) => each === extension));
  if (!owner) throw new Error(named.error.message);
  return owner;
}
