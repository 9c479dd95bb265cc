// What the benchmarks share: the WebAssembly engine, the corpus, and their tables.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import createModule from "../../build/wasm/engine.mjs";

const wasmBinary = readFileSync(new URL("../../build/wasm/engine.wasm", import.meta.url));

/** A new engine, which has no results kept. */
export async function freshEngine() {
  const module = await createModule({ wasmBinary });
  return (op, grammar, more) => {
    const reply = JSON.parse(module.call(JSON.stringify({ op, grammar, ...more })));
    if (!reply.ok) throw new Error(reply.error.message);
    return reply;
  };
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
