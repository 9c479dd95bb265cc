// What a view wants marked in the input: the lookahead, and the place of each error. And the reverse: where
// the user has put the cursor.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { ParseError, Range } from "../../engine/types.ts";

export interface InputMarks {
  /** The text that the ranges belong to. */
  text: string;
  token?: Range;
  errors: ParseError[];
}

export const inputMarks = signal<InputMarks | undefined>(undefined);

/** Set each time that the user moves the cursor in the input. The tree then selects the node there. */
export const inputCursor = signal<{ text: string; offset: number } | undefined>(undefined);

export function useInputMarks({ text, token, errors }: InputMarks): void {
  useEffect(() => {
    inputMarks.value = { text, token, errors };
    return () => {
      inputMarks.value = undefined;
    };
  }, [text, token, errors]);
}
