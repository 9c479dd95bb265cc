// The state in the address: reloads, packed links, sharing and damage.
import { deflateRawSync } from "node:zlib";
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

test("a reload loses nothing", async ({ app, page }) => {
  await page.goto("./");
  await app.box("Grammar").fill("S -> a S | b");
  await app.box("Input").fill("a a b");
  await app.method("SLR(1)").check();
  await expect(page.getByText("Step 7 of 7")).toBeVisible();
  await app.button("Previous step").click();
  await page.reload();
  await expect(app.box("Grammar")).toHaveText("S -> a S | b");
  await expect(app.box("Input")).toHaveText("a a b");
  await expect(app.method("SLR(1)")).toBeChecked();
  await expect(page.getByText("Step 6 of 7")).toBeVisible();
});

test("a reload right after typing in a long grammar loses nothing", async ({ app, page }) => {
  await app.open({ grammar: `S -> a\n// ${"long ".repeat(600)}` });
  await expect(app.button("1 rule")).toBeVisible();
  await expect.poll(() => app.linkState().has("z")).toBe(true);
  // With the timers stopped, the address cannot catch up before the reload.
  await page.evaluate("window.setTimeout = () => 0");
  const address = page.url();
  await app.box("Grammar").press("ControlOrMeta+Home");
  await page.keyboard.insertText("T -> S\n");
  await expect(app.box("Grammar")).toContainText("T -> S");
  expect(page.url()).toBe(address);
  await page.reload();
  await expect(app.row("Rules", 0)).toContainText("T → S");
});

test("the page follows a change of fragment", async ({ app }) => {
  await app.open({ grammar: TOP_DOWN });
  await expect(app.row("Rules", 0)).toContainText("E → T E'");
  await app.open({ grammar: BOTTOM_UP, view: "sets" });
  await expect(app.row("Sets of each rule", 0)).toContainText("E → E + T");
});

test("Share copies a packed link that opens the same state", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open({
    grammar: TOP_DOWN,
    input: "id + id + id + id + id",
    method: "ll1",
    view: "parse",
    step: "4",
  });
  await app.button("Share").click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toContain("#z=");
  await page.goto("about:blank");
  await page.goto(link);
  await expect(app.currentRow("Trace")).toContainText("match id");
});

test("a damaged link gets an alert and a working page", async ({ app, page }) => {
  const packed = deflateRawSync(new URLSearchParams({ grammar: BOTTOM_UP }).toString()).toString("base64url");
  await app.open({ z: packed.slice(0, 20) });
  await expect(page.getByRole("alert")).toContainText("damaged");
  await expect(app.outcome()).toHaveText("Accepted");
});

test("the site carries the licences of what it bundles", async ({ request }) => {
  const notices = await (await request.get("licences.txt")).text();
  for (const name of [
    "preact",
    "@codemirror/view",
    "comlink",
    "d3-zoom",
    "/inter",
    "nlohmann/json",
    "Emscripten",
  ]) {
    expect(notices).toContain(name);
  }
});
