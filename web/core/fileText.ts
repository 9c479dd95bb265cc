// The text of a grammar file or an input file, for the page and the command line alike.
import { type Decoded, decodeFile } from "../engine/decode.ts";
import { isTooLong, largestFile, limitOf, type TextKind } from "./limits.ts";
import { withUnixLineEnds } from "./text.ts";

export const GUESSED_ENCODING =
  "It is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.";

const tooLarge = (kind: TextKind) => new Error(`It is larger than ${limitOf(kind)}.`);

/** Refuses a file by its size, before it is read. */
export function checkSize(kind: TextKind, bytes: number): void {
  if (bytes > largestFile(kind)) throw tooLarge(kind);
}

/** Throws an error that names the cause, in a sentence about "it". */
export function fileText(kind: TextKind, bytes: Uint8Array): Decoded {
  const decoded = decodeFile(bytes);
  const text = withUnixLineEnds(decoded.text);
  if (isTooLong(kind, text)) throw tooLarge(kind);
  return { ...decoded, text };
}
