// What a row of a trace shows, on the page, in exports and on the command line alike.
import type { DetailedStep } from "../../engine/types.ts";
import { fitting } from "../text.ts";

/** What is no longer than this is shown whole, as a textbook prints it. */
export const WHOLE_ROW = { symbols: 24, characters: 120 };

/** How many of `names` to show, from the first: all of a few, and else what fits in `room` characters. */
export const shownInRow = (names: string[], room: number): number =>
  names.length <= WHOLE_ROW.symbols && fitting(names, WHOLE_ROW.characters) === names.length
    ? names.length
    : fitting(names, room);

export const isRecovery = ({ action }: DetailedStep): boolean =>
  ["skip", "pop", "insert", "replace", "push"].includes(action);
