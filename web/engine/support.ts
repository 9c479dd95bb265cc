// Whether this browser can run the engine.
const HEADER = [0, 97, 115, 109, 1, 0, 0, 0];

/** The smallest module that uses each feature: a function's type, its declaration and its body. */
const FEATURES = {
  // i32.const 0, i8x16.splat
  "WebAssembly's SIMD instructions": [1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11],
  // try, catch_all, end
  "WebAssembly's exceptions": [1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 8, 1, 6, 0, 6, 64, 25, 11, 11],
};

/** The name of the first thing that the engine needs and the browser lacks. */
export function missingFeature(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly";
  if (typeof Worker !== "function") return "Web Workers";
  const lacks = (sections: number[]) => !WebAssembly.validate(Uint8Array.from([...HEADER, ...sections]));
  return Object.entries(FEATURES).find(([, sections]) => lacks(sections))?.[0];
}
