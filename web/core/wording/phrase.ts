// Sentences as parts, so that the page can draw the symbols and rules in them and a terminal can print them.
import type { Rule } from "../../engine/types.ts";

export type Part =
  | string
  | { symbols: string[] }
  /** A rule or, with `dot`, an item. */
  | { rule: number; dot?: number }
  | { state: number };

export type Phrase = Part[];

/** Finds a rule by its number. Rule 0 is `S' → S`. */
export type Rules = (rule: number) => Rule | undefined;

/** A template whose values are parts or phrases. */
export function say(texts: TemplateStringsArray, ...values: (Part | Phrase)[]): Phrase {
  return texts.flatMap((text, index) => [text, values[index] ?? ""].flat()).filter((part) => part !== "");
}

export const symbol = (name = ""): Part => ({ symbols: [name] });

export function plainText(phrase: Phrase, rules: Rules): string {
  const write = (part: Part) => {
    if (typeof part === "string") return part;
    if ("symbols" in part) return part.symbols.join(" ");
    if ("state" in part) return String(part.state);
    const { lhs = "", rhs = [] } = rules(part.rule) ?? {};
    const right = part.dot === undefined ? rhs : [...rhs.slice(0, part.dot), "•", ...rhs.slice(part.dot)];
    return `${lhs} → ${right.join(" ") || "ε"}`;
  };
  return phrase.map(write).join("");
}
