// The text of a grammar file or an input file, for the page and the command line alike.
import { type Decoded, decodeFile } from "../engine/decode.ts";
import { isTooLong, largestFile, limitOf, type TextKind } from "./limits.ts";
import { withUnixLineEnds } from "./text.ts";

export const guessedEncoding = (encoding: string): string =>
  `It is not UTF-8, so it was read as ${encoding}.`;

const tooLarge = (kind: TextKind) => new Error(`It is larger than ${limitOf(kind)}.`);

/** Refuses a file by its size, before it is read. */
export function checkSize(kind: TextKind, bytes: number): void {
  if (bytes > largestFile(kind)) throw tooLarge(kind);
}

/** Throws an error that names the cause, in a sentence about "it". */
export function fileText(kind: TextKind, bytes: Uint8Array, encoding?: string): Decoded {
  const decoded = decodeFile(bytes, encoding);
  const text = withUnixLineEnds(decoded.text);
  if (isTooLong(kind, text)) throw tooLarge(kind);
  return { ...decoded, text };
}
