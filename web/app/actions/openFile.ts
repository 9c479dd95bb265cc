// Makes a file the grammar, the lexer or the input, or opens the link in it. Otherwise says why not and changes
// nothing.

import { isLr } from "../../core/catalog.ts";
import { extensionOf, notationToState } from "../../core/fileNotation.ts";
import { type FileRole, isLexerFile, joinGrammars, rolesOf } from "../../core/fileRoles.ts";
import { checkSize, fileText, guessedEncoding } from "../../core/fileText.ts";
import { readFragment } from "../../core/links/link.ts";
import type { State } from "../../core/state.ts";
import { BLANK, type Fields, withFields } from "../../core/state.ts";
import { LEGACY_ENCODINGS, type LegacyEncoding } from "../../engine/legacyEncodings.ts";
import type { Notation } from "../../engine/types.ts";
import { offerSavedAnswers, replaceWork } from "../persistence/address.ts";
import { engineFor } from "../queries/engines.ts";
import { notice, warn } from "../store/notice.ts";
import { state } from "../store/state.ts";
import { hasConflicts } from "./hasConflicts.ts";
import { fragmentIn } from "./linkFile.ts";

const LR_TOOLS: Notation[] = ["yacc", "menhir", "cup", "happy", "jison", "lemon"];

interface Opened {
  next: State;
  message: string;
  isLink?: boolean;
  /** If the encoding is not certain, all those in which the file is valid, the guess first. */
  encodings?: LegacyEncoding[];
}

/** How the file's text is to be read, and the method that it or its tool asks for. */
async function settingsFor(grammar: string, name: string): Promise<Partial<Fields>> {
  const extension = extensionOf(name);
  const engine = engineFor("read");
  const named = await engine.call({ op: "read", grammar, extension });
  const notation =
    extension === undefined
      ? undefined
      : notationToState(extension, named, await engine.call({ op: "read", grammar }));
  const present = state.peek().view.method;
  if (!named.ok) return { notation, method: present };
  // Whoever opens a file of yacc or its kin wants the table that those build.
  const method = named.method ?? (LR_TOOLS.includes(named.notation) && !isLr(present) ? "lalr1" : present);
  const conventions = named.notation === "yacc" ? "bison" : undefined;
  const opensOnConflicts =
    LR_TOOLS.includes(named.notation) &&
    (await hasConflicts({ text: grammar, chosen: notation, conventions }, method));
  return { notation, method, conventions, view: opensOnConflicts ? "table" : "overview" };
}

const kindOf = (role: FileRole) => (role === "input" ? "input" : "grammar");

async function bytesOf(file: File, role: FileRole): Promise<Uint8Array> {
  checkSize(kindOf(role), file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error("It is a folder, or the browser may not read it.");
  });
  return new Uint8Array(buffer);
}

function textIn(bytes: Uint8Array, role: FileRole, chosen?: LegacyEncoding) {
  const decoded = fileText(kindOf(role), bytes, chosen);
  if (role !== "input" && decoded.text.trim() === "") throw new Error("It is empty.");
  return decoded;
}

const withGrammar = async (grammar: string, name: string): Promise<State> =>
  withFields(BLANK, { grammar, ...(await settingsFor(grammar, name)) });

async function read(file: File, kind: FileRole, chosen?: LegacyEncoding): Promise<Opened> {
  const bytes = await bytesOf(file, kind);
  const fragment = kind === "grammar" && fragmentIn(bytes);
  if (fragment) return { next: await readFragment(fragment), message: `Opened ${file.name}.`, isLink: true };

  const { text, encoding, others } = textIn(bytes, kind, chosen);
  const next =
    kind === "grammar"
      ? await withGrammar(text, file.name)
      : withFields(state.peek(), { [kind]: text, step: undefined });
  const opened = kind === "grammar" ? `Opened ${file.name}.` : `Opened ${file.name} as the ${kind}.`;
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
  kind: FileRole,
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

async function open(file: File, kind: FileRole, chosen?: LegacyEncoding): Promise<void> {
  try {
    const { next, message, isLink, encodings } = await read(file, kind, chosen);
    replaceWork(next, message, isLink ? "opened" : "own");
    if (isLink) offerSavedAnswers();
    if (encodings) offerEncodings(file, kind, encodings);
  } catch (error) {
    warn(`${file.name} was not opened. ${(error as Error).message}`);
  }
}

/** A grammar, which ANTLR may have in several files, with its lexer and an input. Any of them may be absent. */
async function readTogether(files: File[]): Promise<Opened> {
  const roles = rolesOf(files.map(({ name }) => name));
  const texts = await Promise.all(
    files.map(async (file, at) => {
      const role = roles[at] ?? "input";
      try {
        return { name: file.name, role, ...textIn(await bytesOf(file, role), role) };
      } catch (error) {
        throw new Error(`${file.name}: ${(error as Error).message}`);
      }
    }),
  );
  const grammars = texts.filter(({ role }) => role === "grammar");
  let next = grammars[0]
    ? await withGrammar(joinGrammars(grammars.map(({ text }) => text)), grammars[0].name)
    : state.peek();
  for (const { role, text } of texts) {
    if (role !== "grammar") next = withFields(next, { [role]: text, step: undefined });
    if (role === "input") next = withFields(next, { view: "parse" });
  }
  const names = new Intl.ListFormat("en-GB").format(texts.map(({ name }) => name));
  const guesses = texts.flatMap(({ name, encoding, others }) =>
    others ? ` ${name}: ${guessedEncoding(encoding)}` : [],
  );
  return { next, message: `Opened ${names}.${guesses.join("")}` };
}

/** One file takes the role that it was opened for, unless it is a flex file. Several go by their names. */
export async function openFiles(files: File[], role: FileRole): Promise<void> {
  const [first, second] = files;
  if (!first) return;
  if (!second) return open(first, role === "grammar" && isLexerFile(first.name) ? "lexer" : role);
  try {
    const { next, message } = await readTogether(files);
    replaceWork(next, message, "own");
  } catch (error) {
    warn(`Nothing was opened. ${(error as Error).message}`);
  }
}
