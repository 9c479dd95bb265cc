// The HTML that a teacher pastes into a page.

import { hidesGrammar } from "../../../core/exercises/exercise.ts";
import { type Options, writeOptions } from "../../../core/links/embedOptions.ts";
import { queryOf, shorterForm } from "../../../core/links/link.ts";
import { pack } from "../../../core/links/packing.ts";
import type { State } from "../../../core/state.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Line ends, tabs and braces are escaped too, since Markdown and site generators' templates act on them. */
const attribute = (name: string, value: string) =>
  ` ${name}="${value.replace(/[&<>"\n\t{}]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)}"`;

const attributes = (pairs: [string, string][]) =>
  pairs.map(([name, value]) => attribute(name, value)).join("");

export async function embedFragment(state: State, options: Options): Promise<string> {
  const plain = [queryOf(state), writeOptions(options)].map(String).filter(Boolean).join("&");
  return hidesGrammar(state) ? `z=${await pack(plain)}` : shorterForm(plain);
}

export function iframeSnippet(address: string, height: number): string {
  const frame = {
    src: address,
    title: "Grammar playground",
    width: "100%",
    height: String(height),
    loading: "lazy",
    allow: "clipboard-write",
    style: "border: 1px solid #8893a659; border-radius: 12px",
  };
  return `<iframe${attributes(Object.entries(frame))}></iframe>`;
}

/**
 * Nothing can be escaped in a script, so it cannot hold: what ends it; a blank line, at which CommonMark ends
 * HTML; a tab, which Markdown turns into spaces; the marks of a template; or a div, which Pandoc counts.
 */
const UNSAFE_IN_SCRIPT = /<(\/?(script|div)|!--)|\n\s*\n|\t|\{[{%#]/i;

/** Markdown leaves an element alone only inside a div, and its text only inside a script. */
function wrapped(script: string, keys: [string, string][], grammar?: string): string {
  const text = grammar && `\n<script type="text/plain">\n${grammar.replace(/^/gm, "  ")}\n</script>\n`;
  const element = `<sentential-playground${attributes(keys)}>${text ?? ""}</sentential-playground>`;
  return `<div>\n<script${attribute("src", script)}></script>\n${element}\n</div>`;
}

export async function elementSnippet(script: string, state: State, options: Options): Promise<string> {
  const query = queryOf(state);
  const chosen = [...writeOptions(options)];

  // The element has a line for each test input and takes away indentation, which not every text survives.
  const tests = [...(state.document.accept ?? []), ...(state.document.reject ?? [])];
  if (
    hidesGrammar(state) ||
    state.document.grammar.trim() === "" ||
    tests.some((test) => /^$|^\s|\n|\s$/.test(test))
  ) {
    return wrapped(script, [["z", await pack(String(query))], ...chosen]);
  }
  const keys = [...new Set(query.keys())]
    .map((key): [string, string] => [key, query.getAll(key).join("\n")])
    .filter(([key, value]) => key !== "grammar" && value !== "");
  const grammar = state.document.grammar.replace(/^\s*\n/, "").trimEnd();
  return UNSAFE_IN_SCRIPT.test(grammar)
    ? wrapped(script, [...keys, ...chosen, ["grammar", grammar]])
    : wrapped(script, [...keys, ...chosen], grammar);
}
