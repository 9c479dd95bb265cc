// The engines under test: both WebAssembly modules, and the native build under sanitizers.
// Every reply that a test gets through this file is checked against the schema.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { loadEngine } from "../../../web/engine/node.ts";
import { loadStarter } from "../../../web/engine/starter.ts";
import type { Engine } from "../../../web/engine/types.ts";
import { checked } from "./schema.ts";

function withCheckedReplies(unchecked: Engine): Engine {
  return {
    call: (request) => checked(request?.op, unchecked.call(request)),
    callText(request) {
      const text = unchecked.callText(request);
      const reply = JSON.parse(text);
      // A request that was refused may not be JSON at all.
      checked(reply.ok ? JSON.parse(request).op : undefined, reply);
      return text;
    },
  };
}

export const engine = withCheckedReplies(await loadEngine());

export async function loadStarterEngine() {
  const starter = await loadStarter(() => readFile("build/wasm/starter.wasm"));
  return { ...withCheckedReplies(starter), answer: starter.answer };
}

export function callNative(requests) {
  if (requests.length === 0) return [];
  const input = requests.map((request) => `${JSON.stringify(request)}\n`).join("");
  const output = execFileSync("build/native/tests/native_call", {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  return output
    .trimEnd()
    .split("\n")
    .map((line, at) => checked(requests[at]?.op, JSON.parse(line)));
}

/** The reply to a request that has to succeed. */
export function ask(op, grammar, more = {}) {
  const reply = engine.call({ op, grammar, ...more });
  if (!reply.ok) throw new Error(`${reply.error.message}\n${grammar.slice(0, 2000)}`);
  return reply;
}
