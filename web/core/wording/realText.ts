// Whether the input for a sentence is worth showing beside its terminals.

const dense = (text: string): string => text.replace(/\s/g, "");

/** True if the input is more than the terminals' names, as where tokens have patterns. */
export const isRealText = (terminals: string[], input = ""): boolean =>
  dense(input) !== "" && dense(input) !== dense(terminals.filter((name) => name !== "$").join(""));

const LONGEST = 120;

/** The input on one line, and shortened if it is long. */
export const onOneLine = (input: string): string =>
  input.slice(0, LONGEST).replace(/\r\n?|\n/g, "↵") + (input.length > LONGEST ? "…" : "");
