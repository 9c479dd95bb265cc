// How time and memory grow with the input and the rules, and over many edits. docs/performance.md has the method.
import { readFileSync } from "node:fs";
import { corpusPath, edited, freshEngine, medians, millisecondsOf, printHead, printRow } from "./common.mjs";

const LL = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";
const LR = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("\n");
const sum = (tokens) => `${"( id + id ) * id + ".repeat(tokens / 8)}id`;

/** `pad` makes each request a new one. */
const parsing = (grammar, method) => (tokens) => {
  const input = sum(tokens);
  return (ask, pad) => ask("parse", grammar, { method, input: input + pad });
};
const classifying = (rulesOf) => (rules) => {
  const grammar = rulesOf(rules);
  return (ask, pad) => ask("classify", grammar + pad);
};
const chain = (rules) => `${times(rules, (at) => `N${at} -> a N${at + 1}`)}\nN${rules} -> b`;
const statements = (rules) =>
  `${times(rules / 5, (at) => `S${at} -> a ( L${at} ) S${at + 1} | ε\nL${at} -> b M${at}\nM${at} -> , b M${at} | ε`)}\nS${rules / 5} -> c`;

printHead("Ten times the", "From", "ms", "to", "Ratio", "MB", "to", "Ratio");
for (const [name, size, workFor] of [
  ["input, LL(1)", 100_000, parsing(LL, "ll1")],
  ["input, LALR(1)", 100_000, parsing(LR, "lalr1")],
  ["input, Earley, left recursion", 40_000, parsing(LR, "earley")],
  ["input, Earley, right recursion", 40_000, parsing(LL, "earley")],
  ["rules, a chain, all verdicts", 5_000, classifying(chain)],
  ["rules, lists, all verdicts", 5_000, classifying(statements)],
]) {
  const sizes = [];
  for (const work of [workFor(size), workFor(10 * size)]) {
    const ask = await freshEngine();
    work(ask, "");
    let pad = "";
    const measure = () => {
      pad += " ";
      return millisecondsOf(() => work(ask, pad));
    };
    sizes.push({ megabytes: ask.megabytes(), measure });
  }
  const ms = medians(7, ...sizes.map(({ measure }) => measure));
  const growth = ([small, large]) => [small, large, large / small].map((figure) => figure.toFixed(1));
  printRow(
    name,
    size.toLocaleString("en"),
    ...growth(ms),
    ...growth(sizes.map(({ megabytes }) => megabytes)),
  );
}

/** What the page asks for, whichever of its first views is open. */
function look(ask, grammar) {
  ask("read", grammar, { marks: true });
  for (const op of ["classify", "sets", "sentences"]) ask(op, grammar, { count: 10 });
  for (const op of ["table", "states"]) ask(op, grammar, { method: "lalr1", count: 40 });
}

console.log();
printHead("Engine memory, MB", "First text", "After 10 edits", "At the end");
for (const [name, edits] of [
  ["postgres16.y", 100],
  ["lua-5.3.y", 5000],
]) {
  const ask = await freshEngine();
  const text = readFileSync(corpusPath(name), "utf8");
  const megabytes = Array.from({ length: edits + 1 }, () => {
    look(ask, edited(text));
    return ask.megabytes().toFixed(1);
  });
  printRow(`${name}, ${edits.toLocaleString("en")} edits`, megabytes[0], megabytes[10], megabytes[edits]);
}
