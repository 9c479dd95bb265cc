// What a first visit fetches, and in which order.
import { BOTTOM_UP, expect, test } from "./playground.ts";

const LATER = /(codeMirror|SetsView)-.*\.js$|\.woff2$/;

test("the first result needs neither CodeMirror, fonts nor other views, and one fetch of the engine", async ({
  app,
  page,
  context,
}) => {
  const fetched: string[] = [];
  context.on("request", (request) => fetched.push(request.url()));
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await context.route(LATER, (route) => released.then(() => route.continue()));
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
