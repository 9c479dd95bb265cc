// How much text the engine takes, so that a larger file or link is refused before it replaces anything.
import { limits } from "../engine/catalog.generated.ts";

const MEGABYTE = 1024 * 1024;

/** In bytes of UTF-8. */
export const LIMITS = { grammar: limits.grammarBytes, input: limits.inputBytes };

export type TextKind = keyof typeof LIMITS;

export const limitOf = (kind: TextKind): string => `the limit of ${LIMITS[kind] / MEGABYTE} MB`;

export const isTooLong = (kind: TextKind, text: string): boolean =>
  text.length > LIMITS[kind] || new TextEncoder().encode(text).length > LIMITS[kind];

/** No larger file can hold a text within the limit: in UTF-16, a CRLF is four bytes for one. */
export const largestFile = (kind: TextKind): number => 4 * LIMITS[kind] + 2;
