// Turns the bytes of a WebAssembly module into an engine. Where the bytes come from is the caller's
// business, so that one module serves Node, pages and workers.
import type createModule from "#wasm/engine.mjs";
import type { Engine, Op, Reply, Request } from "./types.ts";

export interface LoadedEngine extends Engine {
  /** `call`, with the reply left as JSON text. */
  answer(request: Request): string;
}

export async function instantiate(
  glue: typeof createModule,
  wasmBinary: ArrayBuffer | Uint8Array,
): Promise<LoadedEngine> {
  // Without `locateFile`, Emscripten's loader resolves a URL against its own. A worker made from a blob has none.
  const module = await glue({ wasmBinary, locateFile: (name) => name });
  function answer<O extends Op>(request: Request<O>): string {
    // The grammar and the input may be megabytes long. Passing them as plain strings is quicker than inside JSON.
    const [grammar, input] = [textIn(request, "grammar"), textIn(request, "input")];
    const rest = grammar === undefined ? request : { ...request, grammar: "", ...(input && { input: "" }) };
    return module.callWith(JSON.stringify(rest, wellFormed), grammar, input);
  }
  return {
    answer,
    callText: (request: string): string => module.call(request),
    call: <O extends Op>(request: Request<O>): Reply<O> => JSON.parse(answer(request)),
  };
}

/** The field if it is a string. Any other value stays in the request, for the engine to report as an error. */
function textIn(request: object, field: string): string | undefined {
  const value: unknown = Object(request)[field];
  return typeof value === "string" ? value : undefined;
}

/** Half of a surrogate pair is not valid JSON text; U+FFFD takes its place and keeps the offsets. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}
