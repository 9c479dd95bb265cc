// The HTML that a teacher pastes into a page.
import { type Options, writeOptions } from "../embed/options.ts";
import { hidesGrammar } from "../state/exercise.ts";
import { queryOf, type State, shorterForm } from "../state/link.ts";
import { pack } from "../state/packing.ts";

const asText = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const attribute = (name: string, value: string) =>
  ` ${name}="${asText(value).replaceAll('"', "&quot;").replaceAll("\n", "&#10;")}"`;

export async function embedFragment(state: State, options: Options): Promise<string> {
  const plain = [queryOf(state), writeOptions(options)].map(String).filter(Boolean).join("&");
  return hidesGrammar(state) ? `z=${await pack(plain)}` : shorterForm(plain);
}

export function iframeSnippet(address: string, height: number): string {
  const attributes = {
    src: address,
    title: "Grammar playground",
    width: "100%",
    height: String(height),
    loading: "lazy",
    allow: "clipboard-write",
    style: "border: 1px solid #8893a659; border-radius: 12px",
  };
  return `<iframe${Object.entries(attributes)
    .map(([name, value]) => attribute(name, value))
    .join("")}></iframe>`;
}

const indent = (text: string) => text.replace(/^(?=.)/gm, "  ");

/** A blank line would end the HTML in a Markdown page. */
const BLANK_LINE = /\n(?=[^\S\n]*\n)/g;

/** Angle brackets are easier to read in a script, where nothing can be escaped. */
function content(grammar: string): string {
  const lines = `\n${indent(grammar)}\n`;
  const suitsScript = /[<&]/.test(grammar) && !/<(\/?script|!--)/i.test(grammar) && !lines.match(BLANK_LINE);
  if (suitsScript) return `\n  <script type="text/plain">${indent(lines)}  </script>\n`;
  return asText(lines).replace(BLANK_LINE, "&#10;");
}

export async function elementSnippet(script: string, state: State, options: Options): Promise<string> {
  const query = queryOf(state);
  const element = (keys: [string, string][], inner: string) =>
    `<script${attribute("src", script)}></script>\n<sentential-playground${[...keys, ...writeOptions(options)]
      .map(([name, value]) => attribute(name, value))
      .join("")}>${inner}</sentential-playground>`;

  // The element has a line for each test input and takes away indentation, which not every text survives.
  const tests = [...(state.accept ?? []), ...(state.reject ?? [])];
  if (
    hidesGrammar(state) ||
    state.grammar.trim() === "" ||
    tests.some((test) => /^$|^\s|\n|\s$/.test(test))
  ) {
    return element([["z", await pack(String(query))]], "");
  }
  const keys = [...new Set(query.keys())]
    .map((key): [string, string] => [key, query.getAll(key).join("\n")])
    .filter(([key, value]) => key !== "grammar" && value !== "");
  return element(keys, content(state.grammar.replace(/^\s*\n/, "").trimEnd()));
}
