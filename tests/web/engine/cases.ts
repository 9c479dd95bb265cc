// Reads tests/cases/*.jsonl, where each line has a `name`, a `request` and what to `expect` of the reply.
import { readdirSync, readFileSync } from "node:fs";

export const CASE_FILES = readdirSync("tests/cases").filter((file) => file.endsWith(".jsonl"));

export const readCases = (file: string) =>
  readFileSync(`tests/cases/${file}`, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
