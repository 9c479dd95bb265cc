// What the loader and Emscripten's glue have to agree on.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { instantiate } from "../../../web/engine/instantiate.ts";

test("the link names each option that the glue is given, since Emscripten's defaults change", async () => {
  let given: string[] = [];
  await instantiate(async (options) => {
    given = Object.keys(options);
    return { call: () => "", callWith: () => "" };
  }, new Uint8Array());
  const named = /-sINCOMING_MODULE_JS_API=([\w,]+)/.exec(readFileSync("CMakeLists.txt", "utf8"))?.[1];
  expect(named?.split(",").sort()).toEqual(given.sort());
});
