// Makes a file the grammar or the input, or opens the link in it. Otherwise says why not and changes nothing.

import { isLr, NOTATIONS } from "../../core/catalog.ts";
import { extensionOf, notationToState } from "../../core/fileNotation.ts";
import { checkSize, fileText, guessedEncoding } from "../../core/fileText.ts";
import type { TextKind } from "../../core/limits.ts";
import { readFragment } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { stateOf, withFields } from "../../core/state.ts";
import { LEGACY_ENCODINGS, type LegacyEncoding } from "../../engine/legacyEncodings.ts";
import type { Notation } from "../../engine/types.ts";
import { offerSavedAnswers, replaceWork } from "../persistence/address.ts";
import { engineFor } from "../queries/engines.ts";
import { notice, warn } from "../store/notice.ts";
import { state } from "../store/state.ts";
import { fragmentIn } from "./linkFile.ts";

const LR_TOOLS: Notation[] = ["yacc", "menhir", "cup", "happy", "jison", "lemon"];

interface Opened {
  next: State;
  message: string;
  isLink?: boolean;
  /** If the encoding is not certain, all those in which the file is valid, the guess first. */
  encodings?: LegacyEncoding[];
}

async function notationOf(grammar: string, extension: string | undefined): Promise<Notation | undefined> {
  if (extension === undefined) return undefined;
  const engine = engineFor("read");
  const named = await engine.call({ op: "read", grammar, extension });
  // The engine keeps this reading, so the page's own request for it costs nothing.
  return notationToState(extension, named, await engine.call({ op: "read", grammar }));
}

async function read(file: File, kind: TextKind, chosen?: LegacyEncoding): Promise<Opened> {
  checkSize(kind, file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("It is a folder, or the browser may not read it.");
  });
  const bytes = new Uint8Array(buffer);
  const fragment = kind === "grammar" && fragmentIn(bytes);
  if (fragment) return { next: await readFragment(fragment), message: `Opened ${file.name}.`, isLink: true };

  const { text, encoding, others } = fileText(kind, bytes, chosen);
  if (kind === "grammar" && text.trim() === "") throw new Error("It is empty.");
  const extension = extensionOf(file.name);
  const notation = kind === "grammar" ? await notationOf(text, extension) : undefined;
  const now = state.peek();
  // Whoever opens a file of yacc or its kin wants the table that those build.
  const isYacc = LR_TOOLS.some((id) => NOTATIONS[id].extensions.some((each) => each === extension));
  const method = isYacc && !isLr(now.view.method) ? "lalr1" : now.view.method;
  const next: State =
    kind === "grammar"
      ? stateOf({ grammar: text, notation, input: "", method, view: "overview" })
      : withFields(now, { input: text, step: undefined });
  const opened = kind === "grammar" ? `Opened ${file.name}.` : `Opened ${file.name} as the input.`;
  if (chosen) return { next, message: `${opened} It was read as ${chosen}.` };
  return {
    next,
    message: others ? `${opened} ${guessedEncoding(encoding)}` : opened,
    encodings: others && [encoding as LegacyEncoding, ...others],
  };
}

/** Adds a button for each other encoding to the notice, which then stays until it is closed. */
function offerEncodings(
  file: File,
  kind: TextKind,
  encodings: LegacyEncoding[],
  current?: LegacyEncoding,
): void {
  const shown = notice.peek();
  if (!shown?.action) return;
  const offers = encodings
    .filter((each) => each !== (current ?? encodings[0]))
    .map((each) => ({
      label: `${LEGACY_ENCODINGS[each]} (${each})`,
      run: async () => {
        await open(file, kind, each);
        offerEncodings(file, kind, encodings, each);
      },
    }));
  notice.value = {
    ...shown,
    isTransient: false,
    others: { prompt: "If letters look wrong, read it as:", offers },
  };
}

async function open(file: File, kind: TextKind, chosen?: LegacyEncoding): Promise<void> {
  try {
    const { next, message, isLink, encodings } = await read(file, kind, chosen);
    replaceWork(next, message, isLink ? "opened" : "own");
    if (isLink) offerSavedAnswers();
    if (encodings) offerEncodings(file, kind, encodings);
  } catch (error) {
    warn(`${file.name} was not opened. ${(error as Error).message}`);
  }
}

export const openFile = (file: File, kind: TextKind): Promise<void> => open(file, kind);
