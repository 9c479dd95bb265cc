// How soon each limit is refused, and the slowest answer on extreme grammars and inputs. Each request runs in
// a worker that is ended at the cap on time, and the engine has its own cap on memory.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { corpusPath, freshEngine, millisecondsOf, printHead, printRow } from "./common.mjs";

const CAP_MS = 20_000;
const lines = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("\n");
const others = (count, but) => Array.from({ length: count }, (_, at) => at).filter((at) => at !== but);
/** Its LR(0) automaton has more than 2ⁿ states. */
const exponential = (n) =>
  lines(
    n,
    (i) =>
      `S -> A${i}\nA${i} -> ${others(n, i)
        .map((j) => `a${j} A${i}`)
        .join(" | ")} | b${i}`,
  );

const REFUSED = {
  "8 MB of grammar": ["read", `S -> a${" ".repeat(8 << 20)}`],
  "100,000 rules": ["read", lines(100_001, (at) => `A${at} -> a`)],
  "Nesting in EBNF": ["read", `%notation ebnf\nS ::= ${"(".repeat(100_000)}a${")".repeat(100_000)}`],
  "Nesting in a pattern": ["read", `%token a /${"(".repeat(100_000)}a${")".repeat(100_000)}/\nS -> a`],
  "16 MB of input": ["parse", "S -> a", { method: "ll1", input: " ".repeat((16 << 20) + 1) }],
  "500,000 LR(0) states": ["table", exponential(20), { method: "lalr1" }],
  "500,000 LR(1) states": ["table", readFileSync(corpusPath("postgres16.y"), "utf8"), { method: "lr1" }],

  "1 GB of memory": ["analyze", lines(99_000, (at) => `A${at} -> t${at} A${at + 1}`)],
};

const EXTREME = {
  "A chain of 50,000 unit rules": [`${lines(50_000, (at) => `A${at} -> A${at + 1}`)}\nA50000 -> a`, "a"],
  "A chain of 50,000 rules with tokens": [
    `${lines(50_000, (at) => `A${at} -> a A${at + 1}`)}\nA50000 -> b`,
    `${"a ".repeat(50_000)}b`,
  ],
  "Input nested 100,000 deep": ["S -> ( S ) | a", `${"( ".repeat(100_000)}a${" )".repeat(100_000)}`],
};

const catalog = (await freshEngine())("catalog");
const METHODS = catalog.methods.map(({ id }) => id);
const RECOVERIES = catalog.recoveries.filter((id) => id !== "none");
const TRANSFORMS =
  "remove-left-recursion left-factor substitute remove-useless remove-epsilon remove-units chomsky operator-form layer-precedence make-ll1";
const requestsOn = (input) => [
  ...["read", "analyze", "classify", "ambiguity", "sentences", "procedures", "operators"].map((op) => [
    op,
    {},
  ]),
  ...METHODS.flatMap((method) => [
    ["table", { method }],
    ["parse", { method, input }],
    ["steps", { method, input, from: 49_000 }],
    ["derivation", { method, input, from: 49_000 }],
  ]),
  ...RECOVERIES.map((recovery) => ["parse", { method: "lalr1", recovery, input: `${input} a` }]),
  ...TRANSFORMS.split(" ").map((name) => ["transform", { name }]),
  ...["sets", "table", "items", "leftmost", "shift-reduce", "write"].map((exercise) => [
    "solution",
    { exercise, method: "lalr1" },
  ]),
  ["states", { method: "lr1" }],
  ["write", { format: "yacc" }],
  ["generate", { language: "python" }],
];

async function serve() {
  const ask = await freshEngine();
  parentPort.on("message", (request) => {
    let outcome = "answered";
    const ms = millisecondsOf(() => {
      try {
        ask(...request);
      } catch (error) {
        if (error.name !== "Error") throw error;
        outcome = error.message;
      }
    });
    if (ask("read", "S -> a").start !== "S") throw new Error("The next request failed.");
    parentPort.postMessage({ outcome, ms, megabytes: ask.megabytes() });
  });
}

async function run(worker, request) {
  worker.postMessage(request);
  const [result] = await once(worker, "message", { signal: AbortSignal.timeout(CAP_MS) }).catch((cause) => {
    throw new Error(`No answer to ${request[0]} ${JSON.stringify({ ...request[2], input: undefined })}`, {
      cause,
    });
  });
  return result;
}

async function report() {
  printHead("Past the limit", "ms", "MB", "Answer");
  for (const [name, request] of Object.entries(REFUSED)) {
    const worker = new Worker(new URL(import.meta.url));
    const { outcome, ms, megabytes } = await run(worker, request);
    printRow(name, ms.toFixed(0), megabytes.toFixed(0), outcome);
    await worker.terminate();
  }
  console.log();
  printHead("Extreme", "Requests", "The slowest", "ms", "MB");
  for (const [name, [grammar, input]] of Object.entries(EXTREME)) {
    const worker = new Worker(new URL(import.meta.url));
    const results = [];
    for (const [op, more] of requestsOn(input)) {
      const what = `${op} ${more.name ?? more.recovery ?? more.exercise ?? more.method ?? ""}`;
      results.push({ what, ...(await run(worker, [op, grammar, more])) });
    }
    const [slowest] = results.toSorted((one, other) => other.ms - one.ms);
    printRow(name, results.length, slowest.what, slowest.ms.toFixed(0), results.at(-1).megabytes.toFixed(0));
    await worker.terminate();
  }
}

await (isMainThread ? report() : serve());
