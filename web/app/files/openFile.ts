// Makes a file the grammar or the input, or says why not and changes nothing.
import type { Decoded } from "../../engine/decode.ts";
import type { TextKind } from "../limits.ts";
import { replaceWork } from "../state/address.ts";
import type { State } from "../state/link.ts";
import { warn } from "../state/notice.ts";
import { state } from "../state/state.ts";
import { checkSize, fileText, GUESSED_ENCODING } from "./fileText.ts";

async function read(file: File, kind: TextKind): Promise<Decoded> {
  checkSize(kind, file.size);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error("It is a folder, or the browser may not read it.");
  });
  const decoded = fileText(kind, new Uint8Array(bytes));
  if (kind === "grammar" && decoded.text.trim() === "") throw new Error("It is empty.");
  return decoded;
}

export async function openFile(file: File, kind: TextKind): Promise<void> {
  let decoded: Decoded;
  try {
    decoded = await read(file, kind);
  } catch (error) {
    return warn(`${file.name} was not opened. ${(error as Error).message}`);
  }
  const now = state.peek();
  const next: State =
    kind === "grammar"
      ? { grammar: decoded.text, input: "", method: now.method, view: "overview" }
      : { ...now, input: decoded.text, step: undefined };
  const opened = kind === "grammar" ? `Opened ${file.name}.` : `Opened ${file.name} as the input.`;
  await replaceWork(next, decoded.encoding === "Windows-1252" ? `${opened} ${GUESSED_ENCODING}` : opened);
}
