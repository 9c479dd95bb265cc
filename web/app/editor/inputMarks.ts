// What a view wants marked in the input: the lookahead, and the place of each error.
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Range } from "../../engine/types.ts";

export interface InputMarks {
  /** The text that the ranges belong to. */
  text: string;
  token?: Range;
  errors: Range[];
}

export const inputMarks = signal<InputMarks | undefined>(undefined);

export function useInputMarks({ text, token, errors }: InputMarks): void {
  useEffect(() => {
    inputMarks.value = { text, token, errors };
    return () => {
      inputMarks.value = undefined;
    };
  }, [text, token, errors]);
}
