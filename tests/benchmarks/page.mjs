// The page in Chromium: what it downloads before its first result, how soon results follow a key, and
// whether its memory grows. An argument chooses one of `download`, `typing` and `memory`.
import { readFileSync } from "node:fs";
import { corpusPath, printHead, printRow } from "./common.mjs";
import { probe } from "./page/probe.mjs";
import { openPage, startSite } from "./page/site.mjs";

const EXERCISE = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id | x";
const KEYS = 15;
const EDITS = 5000;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const kilobytes = (bytes) => `${Math.round(bytes / 1000)} KB`;
const milliseconds = (time) => `${Math.round(time)} ms`;
/** Each key lengthens a terminal's name, so no text comes twice and no result comes from a cache. */
const letter = (index) => "qzjxk"[index % 5];

const site = await startSite();

/** The page, with the cursor at the end of the grammar. */
async function editing(state) {
  const page = await openPage(site, probe, `#${new URLSearchParams(state)}`);
  await page.getByRole("textbox", { name: "Grammar" }).press("ControlOrMeta+End");
  await page.evaluate(() => window.probe.quiet(1000));
  return page;
}

async function download() {
  site.sent.length = 0;
  const page = await openPage(site, probe, "");
  const shown = await page.evaluate(() => window.probe.firstResult);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  const before = site.sent.filter(({ time }) => time <= shown);
  const sum = (files) => files.reduce((total, { bytes }) => total + bytes, 0);
  const kind = (pattern) => kilobytes(sum(before.filter(({ path }) => pattern.test(path))));
  const again = site.sent.filter(({ path }, at) => site.sent.findIndex((each) => each.path === path) < at);
  printHead("First visit, gzipped", "Size");
  printRow("Before the first result", kilobytes(sum(before)));
  printRow("Of that, the engine", kind(/\.wasm$/));
  printRow("Of that, scripts", kind(/\.js$/));
  printRow("Of that, styles and fonts", kind(/\.(css|woff2)$/));
  printRow("The whole site, kept for use offline", kilobytes(sum(site.sent)));
  printRow("Of that, fetched twice", kilobytes(sum(again)));
  await page.context().close();
}

async function typing() {
  // The last rule is one that the start symbol reaches, so an edit to it changes the tables.
  const postgres = `${readFileSync(corpusPath("postgres16.y"), "utf8").replace(/(%%[\s\S]*)%%[\s\S]*/, "$1")}\nstmt: x`;
  const cases = [
    ["An exercise, Parse", { grammar: EXERCISE, input: "id + id * id", method: "ll1", view: "parse" }],
    ["An exercise, LALR(1) table", { grammar: EXERCISE, view: "table" }],
    ["An exercise, Sets", { grammar: EXERCISE, view: "sets" }],
    ["postgres16.y, LALR(1) table", { grammar: postgres, view: "table" }],
    ["postgres16.y, Sets", { grammar: postgres, view: "sets" }],
  ];
  printHead(
    "From a key to the frame with",
    "The letter",
    "The open view",
    "And the verdicts",
    "Longest task",
    "Slowest requests",
  );
  for (const [name, state] of cases) {
    const page = await editing(state);
    const keys = [];
    for (let index = 0; index < KEYS; index++) {
      await page.keyboard.press(letter(index));
      keys.push(await page.evaluate(() => window.probe.quiet(350)));
    }
    const alerts = await page.getByRole("alert").allTextContents();
    if (alerts.length > 0) throw new Error(`${name}: ${alerts}`);
    const slowest = Object.keys(keys.at(-1).requests)
      .map((op) => [op, median(keys.map(({ requests }) => requests[op] ?? 0))])
      .sort((a, b) => b[1] - a[1])
      .slice(0, 4);
    const longest = Math.max(...keys.map(({ longestTask }) => longestTask));
    printRow(
      name,
      milliseconds(median(keys.map(({ key }) => key))),
      milliseconds(median(keys.map(({ view }) => view))),
      milliseconds(median(keys.map(({ view, verdicts }) => Math.max(view, verdicts)))),
      longest > 0 ? milliseconds(longest) : "under 50 ms",
      slowest.map(([op, time]) => `\`${op}\` ${milliseconds(time)}`).join(", "),
    );
    await page.context().close();
  }
}

async function memory() {
  const page = await editing({ grammar: EXERCISE, input: "id + id * id", method: "ll1", view: "parse" });
  const session = await page.context().newCDPSession(page);
  printHead("Edits", "The page's heap", "DOM nodes", "Listeners");
  for (let edit = 1; edit <= EDITS; edit++) {
    await page.evaluate((name) => window.probe.rename(name), `x${edit}`);
    if (edit % (EDITS / 5) !== 0) continue;
    await page.evaluate(() => window.probe.quiet(350));
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    printRow(edit, `${(usedSize / 1e6).toFixed(1)} MB`, nodes, jsEventListeners);
  }
  await page.context().close();
}

for (const [name, measure] of Object.entries({ download, typing, memory })) {
  if (process.argv[2] && process.argv[2] !== name) continue;
  await measure();
  console.log();
}
await site.stop();
