// The automaton's DOT text, as Graphviz reads it.
import { instance } from "@viz-js/viz";
import { expect, test } from "vitest";
import { automatonDot } from "../../../web/core/graphs/dot.ts";
import { lineText, stateLabel } from "../../../web/core/graphs/labels.ts";

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const graphviz = await instance();
const blank = { closure: [], closureSize: 0, accepts: false, conflicts: [], hidden: 0 };
const state = (number: number, dot: number) => ({ ...blank, state: number, kernel: [{ rule: 1, dot }] });

test.each(['"', "\\", "\\N", "\\l", '"]; 7 [x="', "&lt;", "<b>", "{|}", "𝛼"])("%s stays text", (symbol) => {
  const part = { states: [state(0, 0), state(1, 1)], moves: [{ source: 0, symbol, target: 1 }] };
  const dot = automatonDot(part, (each) => stateLabel(each, () => ({ lhs: "S", rhs: [symbol] })));
  const svg = graphviz.renderString(dot, { format: "svg" });
  const drawn = [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text);
  const xml = symbol.replace(/[&<>"]/g, (sign) => ENTITIES[sign]);
  expect(drawn).toEqual(["0", `S → • ${xml}`, "1", `S → ${xml} •`, xml]);
});

test("a label does not grow with the grammar, and keeps the dot", () => {
  const long = Array(500).fill("x".repeat(500));
  const kernel = Array(300).fill({ rule: 1, dot: 250, lookaheads: long });
  const label = stateLabel({ ...state(0, 0), kernel }, () => ({ lhs: long[0], rhs: long }));
  expect(label.rest).toBe("290 more items");
  expect(lineText(label.kernel[0])).toMatch(/^x{21}… → … x{21}… • x{21}… … , x{21}… …$/);
});
