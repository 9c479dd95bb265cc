// Reads a grammar or an input from a file or from standard input, as the page would open it.
import { createReadStream } from "node:fs";
import { extensionOf } from "../core/fileNotation.ts";
import { checkSize, fileText, guessedEncoding } from "../core/fileText.ts";
import type { TextKind } from "../core/limits.ts";
import { Refusal, type Report } from "./problems.ts";

export interface Source {
  /** What messages call it. */
  name: string;
  text: string;
  extension?: string;
}

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "It is a folder, not a file.",
  EACCES: "You have no permission to read it.",
};

async function readBytes(path: string, kind: TextKind): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    checkSize(kind, size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Where the first character is that another code page would read differently. */
function firstBeyondAscii(text: string) {
  const lines = text.slice(0, text.search(/\P{ASCII}/u)).split("\n");
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

export async function readSource(
  path: string,
  kind: TextKind,
  report: Report,
  stated?: string,
): Promise<Source> {
  const name = path === "-" ? "<stdin>" : path;
  if (path === "-" && process.stdin.isTTY) console.error(`Type the ${kind}, then Ctrl+D.`);
  try {
    const { text, encoding, others } = fileText(kind, await readBytes(path, kind), stated);
    if (others) {
      const advice = `If letters look wrong, give --encoding, such as ${others.slice(0, 3).join(", ")}.`;
      report(name, {
        severity: "note",
        message: `${guessedEncoding(encoding)} ${advice}`,
        ...firstBeyondAscii(text),
      });
    }
    return { name, text, extension: extensionOf(path) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Refusal(name, { code: "bad-request", message: CAUSES[code] ?? message });
  }
}
