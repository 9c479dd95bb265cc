// The Emscripten glue that scripts/build writes to build/wasm.
declare module "#wasm/*.mjs" {
  export default function createModule(options: {
    wasmBinary: ArrayBuffer | Uint8Array;
    locateFile(name: string): string;
  }): Promise<{
    call(request: string): string;
    callWith(request: string, grammar?: string, input?: string): string;
  }>;
}
