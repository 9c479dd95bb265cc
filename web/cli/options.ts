// Reads the values of options, and declares the options that several commands share.

import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_METHOD, LOOKAHEADS, METHOD_IDS } from "../core/catalog.ts";
import { limits } from "../engine/catalog.generated.ts";
import { idSpelt } from "./spellings.ts";

export const ANY = Number.MAX_SAFE_INTEGER;

/** LL(k) with its k in the name. */
export const LLK_IDS = LOOKAHEADS.filter((k) => k > 1).map((k) => `ll${k}`);

export function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("A port is 0 to 65535.");
  return Number(text);
}

export function encoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError(
      "Give a name such as utf-8, gbk, shift_jis, euc-kr, big5 or windows-1251.",
    );
  }
}

export const upTo = (most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(
    most === ANY ? "Give a whole number from 1 up." : `Give a whole number from 1 to ${most}.`,
  );
};

export const oneOf = (ids: string[]) => (text: string) => {
  const id = idSpelt(text, ids);
  if (id === undefined) throw new InvalidArgumentError(`Choose one of ${ids.join(", ")}.`);
  return id;
};

/** An option that takes one of `ids`, in any of its spellings. */
export const choice = (flags: string, description: string, ids: string[]): Option =>
  new Option(flags, description).choices(ids).argParser(oneOf(ids));

/**
 * Makes an option refuse a second value. A later setting may overrule an earlier one, but whoever gives two
 * inputs or two exercises expects both to be used.
 */
export function single(option: Option): Option {
  const parse = option.parseArg;
  return option.argParser((text, earlier?: string) => {
    const value = parse ? parse(text, text) : text;
    if (earlier === undefined || earlier === value) return value;
    throw new Error(`${option.long} is given twice. Run the command once for each value.`);
  });
}

function lookahead(text: string): number {
  if (!LOOKAHEADS.includes(Number(text))) throw new InvalidArgumentError(`k is 1 to ${limits.lookahead}.`);
  return Number(text);
}

/** Turns `--method ll2` into `--method llk --k 2`. */
function splitLookahead(command: Command): void {
  const { method, k } = command.opts();
  if (!LLK_IDS.includes(method)) return;
  const named = Number(method.slice(2));
  if (k !== undefined && k !== named) throw new Error(`--method LL(${named}) contradicts --k ${k}.`);
  command.setOptionValue("method", "llk").setOptionValue("k", named);
}

/** Adds `--method` and `--k`. */
export const withMethod = (command: Command): Command =>
  command
    .addOption(
      choice(
        "--method <method>",
        `the parsing method; by default the one that the file asks for, or ${DEFAULT_METHOD}`,
        [...METHOD_IDS, ...LLK_IDS],
      ),
    )
    .option(
      "-k, --k <number>",
      `the lookahead of llk, 1 to ${limits.lookahead}; the least that works by default`,
      lookahead,
    )
    .hook("preAction", splitLookahead);
