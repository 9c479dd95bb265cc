// Comparing has to notice any one rule that is dropped from a real grammar.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ask } from "./engines.ts";

const corpus = process.env.SENTENTIAL_CORPUS;

function textOf(start, rules, rename = (name) => name) {
  const own = new Set(rules.map(({ lhs }) => lhs));
  const spelled = (name) => (own.has(name) ? rename(name) : JSON.stringify(name));
  const lines = rules.map(({ lhs, rhs }) => `${rename(lhs)} : ${rhs.map(spelled).join(" ")} ;`);
  return `%start ${rename(start)}\n%%\n${lines.join("\n")}`;
}

/** Each comparison spends its whole budget, so all the rules are tried only when more seeds are asked for. */
const STRIDE = Number(process.env.SENTENTIAL_SEEDS ?? 1) > 1 ? 1 : 12;

test.skipIf(!corpus).each(["c11-ansi-c.y", "lua-5.3.y"])(
  "a rule dropped from %s is found",
  { timeout: 1_800_000 },
  (name) => {
    const { start, rules } = ask("read", readFileSync(`${corpus}/${name}`, "utf8"));
    const whole = textOf(start, rules);
    for (let dropped = 0; dropped < rules.length; dropped += STRIDE) {
      // Other names keep the comparison from telling which rules differ. A last rule leaves a dead end.
      const rest = rules.with(dropped, { lhs: rules[dropped].lhs, rhs: [rules[dropped].lhs] });
      const other = textOf(start, rest, dropped % 2 === 0 ? undefined : (lhs) => `${lhs}_`);
      const found = ask("compare", whole, { other });
      expect(found, JSON.stringify(rules[dropped])).toMatchObject({ verdict: "different", in: "first" });
      const accepts = (grammar) => ask("recognize", grammar, { inputs: [found.input] }).results[0].accepted;
      expect([accepts(whole), accepts(other)]).toEqual([true, false]);
    }
  },
);
