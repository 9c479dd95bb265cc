// Turns the bytes of a file into text, whichever editor saved it.
import { decodeStrictly, type LegacyEncoding, rankEncodings } from "./legacyEncodings.ts";

export interface Decoded {
  /** Without a byte-order mark. */
  text: string;
  encoding: string;
  /** Present if the encoding is a guess: the others in which the file is valid, the likeliest first. */
  others?: LegacyEncoding[];
}

const NOT_TEXT: [start: string, what: string][] = [
  ["%PDF-", "a PDF"],
  ["PK\x03\x04", "a Word document or another zipped file"],
  ["\xD0\xCF\x11\xE0", "a Word document"],
  ["{\\rtf", "a rich-text document"],
];

const startsWith = (bytes: Uint8Array, start: string): boolean =>
  [...start].every((character, at) => bytes[at] === character.charCodeAt(0));

/** UTF-16 without a byte-order mark is recognised by the zero byte in each ASCII character. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, "\xFF\xFE")) return "utf-16le";
  if (startsWith(bytes, "\xFE\xFF")) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (Math.max(zeros(0), zeros(1)) * 8 <= sample.length) return undefined;
  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

const lineOf = (text: string, character: string): number =>
  text.slice(0, text.indexOf(character)).split(/\r\n?|\n/).length;

/** Throws if the bytes are mostly valid UTF-8. Reading them in an older encoding would garble every non-ASCII letter. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (const [character] of text.matchAll(/\P{ASCII}/gu)) balance += character === "\uFFFD" ? -1 : 1;
  if (balance <= 0) return;
  throw new Error(
    `It is UTF-8, but line ${lineOf(text, "\uFFFD")} has a byte that is not. Retype that character.`,
  );
}

function decodeAs(encoding: string, bytes: Uint8Array): Decoded {
  const text = decodeStrictly(encoding, bytes);
  if (text === undefined) throw new Error(`It is not valid ${encoding}.`);
  return { text, encoding };
}

function decodeByGuessing(bytes: Uint8Array): Decoded {
  const order = utf16Order(bytes);
  const text = decodeStrictly(order ?? "utf-8", bytes);
  if (text !== undefined) return { text, encoding: order ? "UTF-16" : "UTF-8" };
  if (order || startsWith(bytes, "\xEF\xBB\xBF")) {
    throw new Error(`It starts as ${order ? "UTF-16" : "UTF-8"}, but is damaged or cut short.`);
  }
  refuseDamagedUtf8(bytes);
  const [encoding = "Windows-1252", ...others] = rankEncodings(bytes);
  return { ...decodeAs(encoding, bytes), others };
}

/** Guesses the encoding unless it is given. Throws if the bytes are not text. The message calls the file "it". */
export function decodeFile(bytes: Uint8Array, encoding?: string): Decoded {
  const known = NOT_TEXT.find(([start]) => startsWith(bytes, start));
  if (known) throw new Error(`It is ${known[1]}, not plain text. Copy the text out of it instead.`);
  if (startsWith(bytes, "\xFF\xFE\0\0") || startsWith(bytes, "\0\0\xFE\xFF")) {
    throw new Error("It is in UTF-32. Save it as UTF-8.");
  }
  const decoded = encoding ? decodeAs(encoding, bytes) : decodeByGuessing(bytes);
  if (decoded.text.includes("\0")) {
    const line = lineOf(decoded.text, "\0");
    throw new Error(`It is not text: line ${line} has a zero byte.`);
  }
  // DOS editors end a file with Ctrl+Z.
  return decoded.text.endsWith("\x1A") ? { ...decoded, text: decoded.text.slice(0, -1) } : decoded;
}
