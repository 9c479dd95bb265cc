// From text to a table and its conflicts, beside Bison and jison. docs/performance.md has the method.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import {
  corpusPath,
  edited,
  freshEngine,
  medians,
  millisecondsOf,
  printHead,
  printRow,
  scratch,
} from "./common.mjs";

const ask = await freshEngine();
const textOf = (name) => readFileSync(corpusPath(name), "utf8");
const ours = (text, method) => () => millisecondsOf(() => ask("table", edited(text), { method, count: 0 }));

const bison = (name, type) => () => {
  const flags = [
    "--trace=time",
    "-fsyntax-only",
    "-Wnone",
    `-Dlr.type=${type}`,
    "-o",
    join(scratch, "parser.c"),
  ];
  const { stderr } = spawnSync("bison", [...flags, corpusPath(name)], { encoding: "utf8" });
  const lines = [...stderr.matchAll(/^ (\S.*?) {2}.* (\d+\.\d{6})\b/gm)];
  if (lines.length === 0) throw new Error(`Bison timed nothing: ${stderr}`);
  const ms = (names) => lines.reduce((sum, [, name, time]) => sum + (names.test(name) ? 1000 * time : 0), 0);
  // A phase that takes under a hundredth of the run is not printed, and that can be all of these.
  return (
    ms(/^(reader|reducing|sets|LR\(0\)|LALR\(1\)|IELR\(1\)|conflicts)/) || ms(/^total/) - ms(/^(?!total)/)
  );
};

/** jison's time does not include reading a text: it gets the rules as an object. */
function jison(text) {
  const peer = createRequire(new URL("../../build/peers/", import.meta.url))("jison");
  peer.print = () => {};
  const { rules, start, terminals, nonterminals } = ask("read", text);
  const id = (symbol) => `s${[...terminals, ...nonterminals].indexOf(symbol)}`;
  const sides = (name) => rules.filter(({ lhs }) => lhs === name).map(({ rhs }) => rhs.map(id).join(" "));
  const bnf = Object.fromEntries(nonterminals.map((name) => [id(name), sides(name)]));
  const { states } = ask("table", text, { method: "lalr1", count: 0 });
  return () => {
    let table;
    const ms = millisecondsOf(
      () => ({ table } = new peer.Generator({ bnf, start: id(start) }, { type: "lalr" })),
    );

    if (table.length !== states) throw new Error(`jison has ${table.length} states, not ${states}.`);
    return ms;
  };
}

function compare(work, peer, rounds, theirs, mine) {
  // WebAssembly is optimised once it has run a few times, as it has after a few keystrokes.
  medians(10, mine);
  const [theirMs, myMs] = medians(rounds, theirs, mine);
  printRow(work, peer, theirMs.toFixed(1), myMs.toFixed(2), (theirMs / myMs).toFixed(1));
}

printHead("Text to table", "Peer", "Its ms", "Sentential's", "Times as fast");
for (const name of ["postgres16.y", "mysql.y"])
  compare(`LALR(1), ${name}`, "Bison", 11, bison(name, "lalr"), ours(textOf(name), "lalr1"));
const postgres = "postgres16.y";
compare(`IELR(1), ${postgres}`, "Bison", 5, bison(postgres, "ielr"), ours(textOf(postgres), "ielr1"));
for (const name of ["c11-ansi-c.y", "javascript-core.y"])
  compare(`LR(1), ${name}`, "Bison", 5, bison(name, "canonical-lr"), ours(textOf(name), "lr1"));
const c11 = textOf("c11-ansi-c.y");
compare("LALR(1), c11-ansi-c.y", "jison", 5, jison(c11), ours(c11, "lalr1"));
