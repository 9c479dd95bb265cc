// Conflict examples beside Bison's, on the same cells of the LALR(1) table. docs/performance.md has the method.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { corpusNames, corpusPath, freshEngine, printHead, printRow, scratch } from "./common.mjs";

/** After this long Bison itself stops looking for ambiguities. */
const BISON_SECONDS = 120;
const method = "lalr1";

/** Bison's report, as far as it gets, with a lower bound on the time that Bison took to write it. */
async function runBison(name) {
  const file = join(scratch, `${name}.output`);
  const flags = [
    "--report=counterexamples",
    `--report-file=${file}`,
    "-Wnone",
    "-o",
    join(scratch, "parser.c"),
  ];
  const started = performance.now();
  const bison = spawn("bison", [...flags, corpusPath(name)], {
    timeout: BISON_SECONDS * 1000,
    stdio: "ignore",
  });
  const sizes = [{ size: 0, ms: 0 }];
  const watch = setInterval(() => {
    const ms = performance.now() - started;
    sizes.push({ size: statSync(file, { throwIfNoEntry: false })?.size ?? 0, ms });
  }, 1);
  const [status] = await once(bison, "exit");
  clearInterval(watch);
  let report = readFileSync(file, "utf8");
  if (status !== 0)
    report = report.slice(0, [...report.matchAll(/\nState |\n +\w+\/reduce conflict on /g)].at(-1).index);
  // Bison writes in blocks. If it was stopped, count the time until it wrote the block before the report's end.
  const length = Buffer.byteLength(report);
  const reached = sizes.findLast(({ size }) => size < length);
  const before = status === 0 ? reached : sizes.find(({ size }) => size === reached.size);
  return { report, ms: before.ms, isWhole: status === 0 };
}

/** For each cell that Bison has examples for, as "state terminal" in our terms, whether one of them unifies. */
function bisonCells(ask, grammar, report) {
  const { rules, start } = ask("read", grammar);
  const [listing, ...states] = report.slice(report.search(/^Grammar$/m)).split(/^State \d+$/m);
  // Bison numbers useless rules last, and keeps the quotes of terminals.
  const { unreachable, unproductive } = ask("analyze", grammar);
  const isUseless = ({ lhs, rhs }) =>
    unreachable.includes(lhs) || rhs.some((each) => unproductive.includes(each));
  const useful = [{ rhs: [start, "$"] }, ...rules.filter((rule) => !isUseless(rule))];
  const symbolsIn = (text) => text.match(/'(?:\\.|[^'])+'|"(?:\\.|[^"])+"|[^\s,]+/g);
  const names = new Map();
  for (const [, rule, text] of listing.split("\nTerminals")[0].matchAll(/^ +(\d+) +(?:\S+:|\|) (.*)$/gm))
    for (const [at, symbol] of symbolsIn(text).entries()) names.set(symbol, useful[rule].rhs[at]);

  const ours = [0];
  const cells = new Map();
  for (const [number, text] of states.entries()) {
    const [{ moves }] =
      ours[number] === undefined
        ? [{ moves: [] }]
        : ask("states", grammar, { method, from: ours[number], count: 1, items: 0 }).states;
    for (const [, symbol, target] of text.matchAll(/^ +(\S.*?) +(?:shift, and )?go to state (\d+)$/gm))
      ours[target] ??= moves.find((move) => move.symbol === names.get(symbol))?.target;
    for (const example of text.split(/^ +\w+\/reduce conflict on tokens? /m).slice(1)) {
      for (const symbol of symbolsIn(example.slice(0, example.indexOf(":\n")))) {
        const key = `${ours[number]} ${names.get(symbol)}`;
        cells.set(key, cells.get(key) || /^ +Example: /m.test(example));
      }
    }
  }
  return cells;
}

const totals = Array(6).fill(0);
const printFigures = (name, [cells, theirs, ours, missed, theirMs, ourMs]) =>
  printRow(name, cells, theirs, ours, missed, (theirMs / 1000).toFixed(2), (ourMs / 1000).toFixed(2));

printHead(
  "Grammar",
  "Cells",
  "Ambiguous: Bison",
  "Sentential",
  "Bison alone",
  "Seconds: Bison",
  "Sentential",
);
for (const name of corpusNames.filter((each) => each.match(process.argv[2] ?? ""))) {
  const grammar = readFileSync(corpusPath(name), "utf8");
  const ask = await freshEngine();
  const { conflicts } = ask("conflicts", grammar, { method, examples: false, count: 1e6 });
  if (conflicts.length === 0) continue;
  const bison = await runBison(name);
  const cells = bisonCells(ask, grammar, bison.report);
  const shared = [...conflicts.entries()].filter(([, { row, symbol }]) => cells.has(`${row} ${symbol}`));
  if (bison.isWhole && shared.length < cells.size) throw new Error(`Bison has other conflicts in ${name}.`);

  const timed = await freshEngine();
  const started = performance.now();
  const found = shared.map(([from]) => timed("conflicts", grammar, { method, from, count: 1 }).conflicts[0]);
  const ms = performance.now() - started;
  const proved = found.filter(({ row, symbol }) => cells.get(`${row} ${symbol}`));
  const missed = proved.filter(({ ambiguous }) => !ambiguous);
  const figures = [
    found.length,
    proved.length,
    found.filter(({ ambiguous }) => ambiguous).length,
    missed.length,
    bison.ms,
    ms,
  ];
  printFigures(shared.length < conflicts.length ? `${name} (of ${conflicts.length})` : name, figures);
  for (const { row, symbol } of missed) console.error(`Only Bison: state ${row} on ${symbol}`);
  for (const [at, figure] of figures.entries()) totals[at] += figure;
}
printFigures("All", totals);
