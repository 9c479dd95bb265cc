// How much of a long stack or input a row of a trace shows.
import { fitting } from "./text.ts";

/** What is no longer than this is shown whole, as a textbook prints it. */
const WHOLE = { symbols: 24, characters: 120 };

/** How many of `names` to show, from the first: all of a few, and else what fits in `room` characters. */
export const shownInRow = (names: string[], room: number): number =>
  names.length <= WHOLE.symbols && fitting(names, WHOLE.characters) === names.length
    ? names.length
    : fitting(names, room);
