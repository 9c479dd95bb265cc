// Lets an object that is written out afresh in each drawing serve as a hook's dependency.
import { useRef } from "preact/hooks";
import { isEqual } from "./structure.ts";

/** Returns the same object for as long as `value` stays equal to it. */
export function useStable<T>(value: T): T {
  const kept = useRef(value);
  if (!isEqual(kept.current, value)) kept.current = value;
  return kept.current;
}
