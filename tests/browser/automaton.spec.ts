// The Automaton view: its list, its graph, and a real language's automaton.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BOTTOM_UP, expect, test } from "./playground.ts";

const MERGING = "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c";
const corpus = process.env.SENTENTIAL_CORPUS;

test("a conflict state shows its prefix, its lookaheads' reasons and the merge behind it", async ({
  app,
  page,
}) => {
  const graphviz: string[] = [];
  page.on("request", (request) => request.url().includes("layout.worker") && graphviz.push(request.url()));
  await app.open({ grammar: MERGING, method: "ll1", view: "automaton" });
  await app.button("Show the LALR(1) automaton").click();
  await app.button("1 in conflict").click();
  await app.button("State 6").click();
  const state = page.getByRole("region", { name: "State 6" });
  await expect(state).toContainText(/Shortest viable prefix\s*a c/);
  await expect(state).toContainText("2 LR(1) states have this core. Merging them made 2 conflicts.");
  expect(app.linkState().get("state")).toBe("6");

  await state.getByRole("button", { name: "e", exact: true }).first().press("Enter");
  await expect(page.locator(".why")).toContainText("S → b • A e");
  await app.expectNoViolations();
  await app.expectToFitPhone();
  expect(graphviz).toEqual([]);

  await state.getByRole("button", { name: "on d" }).click();
  await expect(app.selectedCell()).toContainText("r5");
});

test("the graph follows a parse, and the keys choose a state", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open({ grammar: BOTTOM_UP, input: "id * id", view: "parse", step: "4" });
  await app.button("Follow in the automaton").click();
  await app.method("Graph").check();
  const graph = page.getByRole("listbox", { name: "Graph of states" });
  await expect(graph.getByRole("option")).toHaveCount(12);
  await expect(graph.locator("[aria-current]")).toHaveAccessibleName(/^State 2: E → T •/);
  await graph.press("ArrowRight");
  await expect(graph.locator("[aria-current]")).toHaveAccessibleName(/^State 7: T → T \* • F/);
  await graph.press("ArrowDown");
  await expect(page.getByRole("region", { name: "State 8" })).toContainText("F → ( E • )");
  expect(Object.fromEntries(app.linkState())).toMatchObject({ step: "5", state: "8", graph: "1" });
  await app.expectNoViolations();
});

test("PostgreSQL's automaton opens as a neighbourhood, and can be searched", async ({ app, page }) => {
  test.skip(!corpus, "Set SENTENTIAL_CORPUS to a folder that holds postgres16.y.");
  await app.open({ grammar: "", view: "automaton", graph: "1" });
  await app.paste(readFileSync(join(corpus ?? "", "postgres16.y"), "utf8"));
  await expect(page.getByRole("heading", { name: "6,220 states" })).toBeVisible();
  const graph = page.getByRole("listbox", { name: "Graph of states" });
  await expect(graph.getByRole("option")).toHaveCount(9);

  await page.getByRole("searchbox", { name: "Find a state" }).fill("6219");
  await expect(graph.getByRole("option", { selected: true })).toHaveAccessibleName(/^State 6219/);
  await app.select("Find by").selectOption("symbol");
  await page.getByRole("searchbox", { name: "Find a symbol" }).fill("having");
  await expect(page.getByText(/\d+ states entered on HAVING/)).toBeVisible();
  await app.select("Find by").selectOption("rule");
  await page.getByRole("searchbox", { name: "Find a rule" }).fill("having_clause -> HAVING");
  await app
    .items("States")
    .getByRole("button", { name: /^State/ })
    .first()
    .click();
  await expect(graph.getByRole("option", { selected: true })).toHaveAccessibleName(
    /having_clause → HAVING •/,
  );
  await expect(graph.getByRole("option")).toHaveCount(9);
});

test("the chosen state is the one that the sentence speaks of", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: "id + )", view: "automaton" });
  await expect(app.sentence()).toContainText("In state 6");
  await expect(page.getByRole("region", { name: "State 6" })).toBeVisible();
  await app.button("State 3").first().click();
  await app.tab("Parse").click();
  await app.goToStep(2);
  await app.tab("Automaton").click();
  await expect(app.sentence()).toContainText("In state 5");
  await expect(page.getByRole("region", { name: "State 5" })).toBeVisible();
});

test("a neighbourhood has the state that the parser came from", async ({ app, page }) => {
  const rules = Array.from({ length: 60 }, (_, at) => `t${at} A`);
  await app.open({
    grammar: `S -> ${rules.join(" | ")}\nA -> a`,
    input: "t50 a",
    view: "automaton",
    step: "3",
  });
  await expect(page.getByText("and state 52, which the parser came from")).toBeVisible();
  await expect(app.items("States").filter({ hasText: "State 52" })).toContainText("S → t50 • A");
  await expect(app.button("State 52 in this parse")).toBeVisible();
  await app.method("Graph").check();
  await expect(page.getByRole("option", { name: /^State 52/ })).toBeVisible();
});
