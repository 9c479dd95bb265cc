// What a first visit fetches, and in which order.
import type { BrowserContext } from "@playwright/test";
import { BOTTOM_UP, expect, test } from "./playground.ts";

const LATER = /(codeMirror|SetsView)-.*\.js$|\.woff2$/;

const WHOLE_ENGINE = /engine-.*\.wasm$/;

/** The addresses that are asked for from now on. */
function requestsOf(context: BrowserContext) {
  const fetched: string[] = [];
  context.on("request", (request) => fetched.push(request.url()));
  return fetched;
}

/** Holds back what comes after the first result, until the function that it gives is called. */
async function holdBack(context: BrowserContext, files = LATER) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await context.route(files, (route) => released.then(() => route.continue()));
  return release;
}

test("the first result needs neither CodeMirror, fonts nor other views, and one fetch of the engine", async ({
  app,
  page,
  context,
}) => {
  const fetched = requestsOf(context);
  const release = await holdBack(context);
  await page.goto(`./#${new URLSearchParams({ grammar: BOTTOM_UP, input: "id", view: "parse" })}`, {
    waitUntil: "commit",
  });
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(app.verdict("SLR(1)")).toContainText("yes");
  await expect(page.locator(".grammar-editor")).toContainText("E -> E + T | T");

  // A click on the text that stands in for an editor is not lost.
  await page.locator(".input-editor").click();
  release();
  await expect(app.box("Input")).toBeFocused();
  await expect.poll(() => fetched.some((url) => url.includes("SetsView"))).toBe(true);
  const engines = fetched.filter((url) => url.endsWith(".wasm"));
  expect(engines).toEqual([...new Set(engines)]);
});

test("a grammar in a rare notation waits for the whole engine, and is never read as another", async ({
  app,
  page,
  context,
}) => {
  const fetched = requestsOf(context);
  const release = await holdBack(context, WHOLE_ENGINE);
  await app.open({
    grammar: 'list = 1*DIGIT *( "," 1*%x30-39 )',
    input: "1,23",
    view: "parse",
    method: "earley",
  });
  await expect.poll(() => fetched.some((url) => WHOLE_ENGINE.test(url))).toBe(true);
  await expect(page.getByText("Starting the engine…")).toBeVisible();
  release();
  await expect(app.outcome()).toContainText("Accepted");
  await expect(app.select("Notation")).toContainText("Auto (ABNF)");
  await expect(app.verdict("LALR(1)")).toContainText("yes");
});

test("Parse, Table, Sets and Overview open without the whole engine, and Automaton waits for it", async ({
  app,
  page,
  context,
}) => {
  const fetched = requestsOf(context);
  const release = await holdBack(context, WHOLE_ENGINE);
  await page.goto("./");
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(app.verdict("LALR(1)")).toContainText("yes");
  await app.tab("Table").click();
  await expect(app.grid()).toContainText("id");
  await app.tab("Sets").click();
  await expect(page.getByRole("row").nth(1)).toContainText("id");
  await app.tab("Overview").click();
  await expect(app.row("Rules", 0)).toBeVisible();
  expect(fetched.filter((url) => WHOLE_ENGINE.test(url))).toEqual([]);

  await app.tab("Automaton").click();
  await app.method("LALR(1)").check();
  await expect.poll(() => fetched.some((url) => WHOLE_ENGINE.test(url))).toBe(true);
  release();
  await expect(page.locator("main")).toContainText(/\d+ states/);
});

test("a view that cannot be fetched says so, and leaves the others working", async ({
  app,
  page,
  context,
}) => {
  await context.route("**/SetsView-*.js", (route) => route.abort());
  await app.open({ grammar: BOTTOM_UP, view: "sets" });
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await app.tab("Table").click();
  await expect(app.grid()).toContainText("acc");
});

test("a fix that is made before the editor has come can be undone in it", async ({ app, context }) => {
  const release = await holdBack(context);
  await app.open({ grammar: "S -> a S | e" });
  await app.page.locator("main .problem .fix").click();
  await expect(app.row("Rules", 1)).toContainText("S → ε");
  release();
  await app.box("Grammar").press("ControlOrMeta+z");
  await expect(app.box("Grammar")).toHaveText("S -> a S | e");
});
