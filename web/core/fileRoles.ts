// Tells by their names what files are that are opened together: a grammar, its lexer and an input.
import { NOTATION_IDS, NOTATIONS } from "./catalog.ts";
import { extensionOf } from "./fileNotation.ts";

export type FileRole = "grammar" | "lexer" | "input";

const LEXER_EXTENSIONS = ["l", "ll", "lex", "flex", "lpp", "lxx"];

export const isLexerFile = (name: string): boolean => LEXER_EXTENSIONS.includes(extensionOf(name) ?? "");

const isGrammarFile = (name: string): boolean =>
  NOTATION_IDS.some((id) => NOTATIONS[id].extensions.some((each) => each === extensionOf(name)));

/** Throws an Error, worded for the user, if two files have one role. Only ANTLR has a grammar in several. */
export function rolesOf(names: string[]): FileRole[] {
  // A text file is a grammar only if no other file is.
  const grammars = names.filter(isGrammarFile);
  const clear = grammars.filter((name) => extensionOf(name) !== "txt");
  const roles = names.map((name) =>
    isLexerFile(name) ? "lexer" : (clear.length > 0 ? clear : grammars).includes(name) ? "grammar" : "input",
  );
  for (const role of new Set(roles)) {
    const rivals = names.filter((_, at) => roles[at] === role);
    if (rivals.length > 1 && !rivals.every((name) => extensionOf(name) === "g4")) {
      throw new Error(
        `${rivals[0]} and ${rivals[1]} would both be the ${role}. Open one grammar, one lexer and one input at most.`,
      );
    }
  }
  return roles;
}

/** The files of an ANTLR grammar as one text, with the lexer grammars last. */
export function joinGrammars(texts: string[]): string {
  const rank = (text: string) => (/^\s*lexer\s+grammar\b/m.test(text) ? 1 : 0);
  return [...texts].sort((a, b) => rank(a) - rank(b)).join("\n");
}
