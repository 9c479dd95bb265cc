// What the benchmarks share: the WebAssembly engine, the corpus, and their tables.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import createModule from "../../build/wasm/engine.mjs";

const wasmBinary = readFileSync(new URL("../../build/wasm/engine.wasm", import.meta.url));

/** A new engine, which has no cached results. `megabytes()` is all the memory that it has ever taken. */
export async function freshEngine() {
  const module = await createModule({ wasmBinary });
  const ask = (op, grammar, { input, ...more } = {}) => {
    const reply = JSON.parse(module.callWith(JSON.stringify({ op, ...more }), grammar, input));
    if (!reply.ok) throw new Error(reply.error.message);
    return reply;
  };
  return Object.assign(ask, { megabytes: () => module.HEAPU8.length / 2 ** 20 });
}

let edits = 0;
/** The same yacc grammar in a text that no engine has seen. */
export const edited = (text) => `/* ${++edits} */\n${text}`;

export function millisecondsOf(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** The median of each of the `measures`, which run alternately so that changes in the machine's load affect all. */
export function medians(rounds, ...measures) {
  const figures = Array.from({ length: rounds }, () => measures.map((measure) => measure()));
  return measures.map((_, at) => figures.map((round) => round[at]).sort((a, b) => a - b)[rounds >> 1]);
}

const folder = process.env.SENTENTIAL_CORPUS;
if (!folder) throw new Error("Set SENTENTIAL_CORPUS to a folder of yacc grammars (docs/development.md).");
export const corpusNames = readdirSync(folder).filter((name) => name.endsWith(".y"));
export const corpusPath = (name) => join(folder, name);

export const scratch = mkdtempSync(join(tmpdir(), "sentential-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export function printHead(...cells) {
  printRow(...cells);
  console.log(`${"|---".repeat(cells.length)}|`);
}
