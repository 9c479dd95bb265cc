// Turns the bytes of the WebAssembly module into an Engine. Where the bytes come from is the caller's
// business, so that one module serves Node, pages and workers.
import createModule from "#wasm/engine.mjs";
import type { Engine, Op, Reply, Request } from "./types.ts";

export async function instantiate(wasmBinary: ArrayBuffer | Uint8Array): Promise<Engine> {
  // Without `locateFile` the glue makes a URL from its own, which fails in a worker that has none.
  const module = await createModule({ wasmBinary, locateFile: (name) => name });
  return {
    callText: (request: string): string => module.call(request),
    call: <O extends Op>(request: Request<O>): Reply<O> => JSON.parse(module.call(requestText(request))),
  };
}

export const requestText = <O extends Op>(request: Request<O>): string => JSON.stringify(request, wellFormed);

/** Half of a surrogate pair is not valid JSON text; U+FFFD takes its place and keeps the offsets. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}
