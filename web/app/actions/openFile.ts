// Makes a file the grammar or the input, or opens the link in it. Otherwise says why not and changes nothing.

import { isLr, NOTATIONS } from "../../core/catalog.ts";
import { checkSize, fileText, GUESSED_ENCODING } from "../../core/fileText.ts";
import type { TextKind } from "../../core/limits.ts";
import { readFragment } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { stateOf, withFields } from "../../core/state.ts";
import { offerSavedAnswers, replaceWork } from "../persistence/address.ts";
import { warn } from "../store/notice.ts";
import { state } from "../store/state.ts";
import { fragmentIn } from "./linkFile.ts";

interface Opened {
  next: State;
  message: string;
  isLink?: boolean;
}

async function read(file: File, kind: TextKind): Promise<Opened> {
  checkSize(kind, file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("It is a folder, or the browser may not read it.");
  });
  const bytes = new Uint8Array(buffer);
  const fragment = kind === "grammar" && fragmentIn(bytes);
  if (fragment) return { next: await readFragment(fragment), message: `Opened ${file.name}.`, isLink: true };

  const { text, encoding } = fileText(kind, bytes);
  if (kind === "grammar" && text.trim() === "") throw new Error("It is empty.");
  const now = state.peek();
  // Whoever opens a yacc file wants the table that yacc builds.
  const isYacc = NOTATIONS.yacc.extensions.some((extension) =>
    file.name.toLowerCase().endsWith(`.${extension}`),
  );
  const method = isYacc && !isLr(now.view.method) ? "lalr1" : now.view.method;
  const next: State =
    kind === "grammar"
      ? stateOf({ grammar: text, input: "", method, view: "overview" })
      : withFields(now, { input: text, step: undefined });
  const opened = kind === "grammar" ? `Opened ${file.name}.` : `Opened ${file.name} as the input.`;
  return { next, message: encoding === "Windows-1252" ? `${opened} ${GUESSED_ENCODING}` : opened };
}

export async function openFile(file: File, kind: TextKind): Promise<void> {
  try {
    const { next, message, isLink } = await read(file, kind);
    replaceWork(next, message, isLink ? "opened" : "own");
    if (isLink) offerSavedAnswers();
  } catch (error) {
    warn(`${file.name} was not opened. ${(error as Error).message}`);
  }
}
