// `sentential call`: a request a line in, a reply a line out.
import { loadEngine } from "../engine/node.ts";
import { printRaw } from "./terminal.ts";

/** Splits at "\n" alone. readline would also split at U+2028, which JSON strings may hold. */
async function* lines(stream: AsyncIterable<string>): AsyncGenerator<string> {
  let open = "";
  for await (const chunk of stream) {
    const parts = chunk.split("\n");
    parts[0] = open + parts[0];
    open = parts.pop() ?? "";
    yield* parts;
  }
  yield open;
}

export async function call(): Promise<void> {
  const engine = await loadEngine();
  for await (const line of lines(process.stdin.setEncoding("utf8"))) {
    if (line.trim() === "") continue;
    if (!(await printRaw(`${engine.callText(line)}\n`))) return;
  }
}
