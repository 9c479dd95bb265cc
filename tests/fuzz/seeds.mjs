// Writes first inputs for the API's fuzzer into a folder: the known cases, each under some choices of fields.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const cases = new URL("../cases/", import.meta.url);
const lines = readdirSync(cases)
  .filter((name) => name.endsWith(".jsonl"))
  .flatMap((name) => readFileSync(new URL(name, cases), "utf8").trim().split("\n"));
for (const [at, line] of lines.entries()) {
  const { request } = JSON.parse(line);
  if (typeof request.grammar !== "string" || request.grammar.length > 300) continue;
  const choices = createHash("sha256").update(line).digest().subarray(0, 12);
  const isRaw = at % 20 === 0;
  if (isRaw) choices[0] = 255;
  const text = isRaw
    ? JSON.stringify(request)
    : [request.grammar, request.input, request.other ?? "a, b"].join("\f");
  writeFileSync(join(process.argv[2], `case-${at}`), Buffer.concat([choices, Buffer.from(text)]));
}
