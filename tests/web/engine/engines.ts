// The engine as the product has it, and natively under sanitizers.
import { execFileSync } from "node:child_process";
import { loadEngine } from "../../../web/engine/node.ts";

export const engine = await loadEngine();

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
    .map((line) => JSON.parse(line));
}

/** The reply to a request that has to succeed. */
export function ask(op, grammar, more = {}) {
  const reply = engine.call({ op, grammar, ...more });
  if (!reply.ok) throw new Error(`${reply.error.message}\n${grammar.slice(0, 2000)}`);
  return reply;
}
