// A list of names that shows its beginning until it is asked for more.
import { useState } from "preact/hooks";
import { countFitting, number } from "../../core/text.ts";

/** A press adds no more than this, as tens of thousands would take seconds to draw. */
const AT_A_TIME = 1000;

/** A set of up to this many members is shown whole, as it would be on paper. */
const SMALL_SET = 16;

export const roomForSet = (names: string[]): number => (names.length <= SMALL_SET ? 100 : 24);

/** At first about `room` characters are shown. `toggle` has the properties of the button, if one is needed. */
export function useUnfolding(names: string[], room: number) {
  const [added, setAdded] = useState(0);
  const limit = countFitting(names, room);
  if (names.length <= limit + 2) return { shown: names };
  const left = names.length - limit - added;
  const toggle = {
    "aria-expanded": left <= 0,
    onClick: () => setAdded(left > 0 ? added + AT_A_TIME : 0),
    children: left > 0 ? `+${number(left)} more` : "fewer",
  };
  return { shown: names.slice(0, limit + added), toggle };
}
