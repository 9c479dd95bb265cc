// Grammars of real languages, against Bison's answers.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ask } from "./engines.ts";

const corpus = process.env.SENTENTIAL_CORPUS;
const read = (name) => readFileSync(`${corpus}/${name}`, "utf8");

if (!corpus) {
  test.skip("the corpus is skipped: SENTENTIAL_CORPUS is not set", () => {});
} else {
  test.each(Object.entries(JSON.parse(read("answers.json"))))(
    "%s has Bison's tables",
    (name, { rules, ...tables }) => {
      const grammar = read(name);
      expect(ask("read", grammar).rules).toHaveLength(rules);
      for (const [method, { states, ...conflicts }] of Object.entries(tables)) {
        expect(ask("table", grammar, { method, count: 0 })).toMatchObject({ states, conflicts });
      }
    },
  );

  test.each([
    ["c11-ansi-c.y", "lalr1", 2],
    ["lua-5.3.y", "lalr1", 4],
    ["mysql.y", "lalr1", 10],
    ["ecere.y", "lalr1", 10],
    ["php-8.2.y", "slr1", 0],
    ["lua.y", "ll1", 1],
  ])("Earley's parser agrees with the examples of %s under %s", (name, method, least) => {
    const grammar = read(name);
    const { conflicts } = ask("conflicts", grammar, { method, count: 15 });
    expect(conflicts.filter(({ ambiguous }) => ambiguous).length).toBeGreaterThanOrEqual(least);
    for (const { ambiguous, actions, examples } of conflicts) {
      expect(examples).toHaveLength(ambiguous ? 2 : actions.length);
      const { results } = ask("recognize", grammar, { inputs: examples.map(({ input }) => input) });
      expect(results).toMatchObject(
        examples.map(() => ({ accepted: true, ...(ambiguous && { ambiguous }) })),
      );
    }
  });

  test("PostgreSQL's grammar is classified without LR(1) states, and parses a query", () => {
    const grammar = read("postgres16.y");
    const { lalr1, lr1 } = ask("classify", grammar).verdicts;
    expect(lalr1).toMatchObject({ member: false, remaining: 0 });
    expect(lr1).toEqual({ member: false, basis: "lalr1", remaining: 0 });
    expect(ask("parse", grammar, { method: "lalr1", input: "SELECT ICONST FROM IDENT" }).accepted).toBe(true);
    expect(ask("parse", grammar, { method: "lalr1", input: "SELECT FROM FROM" }).errors[0].position).toBe(2);
  });
}
