// What a row of a trace shows, on the page, in exports and on the command line alike.
import type { DetailedStep } from "../../engine/types.ts";
import { countFitting } from "../text.ts";

/** A stack or an input within these limits is shown whole, as a textbook prints it. */
export const WHOLE_ROW = { symbols: 24, characters: 120 };

/** How many of `names` to show: all if they are within WHOLE_ROW, and else those that fit in `room` characters. */
export const shownInRow = (names: string[], room: number): number =>
  names.length <= WHOLE_ROW.symbols && countFitting(names, WHOLE_ROW.characters) === names.length
    ? names.length
    : countFitting(names, room);

export const isRecovery = ({ action }: DetailedStep): boolean =>
  ["skip", "pop", "insert", "replace", "push"].includes(action);
