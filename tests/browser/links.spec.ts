// The state in the address: reloads, packed links, sharing and damage.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

test("a reload loses nothing", async ({ app, page }) => {
  await page.goto("./");
  await app.box("Grammar").fill("S -> a S | b");
  await app.box("Input").fill("a a b");
  await app.chooseMethod("Bottom-up", "SLR(1)");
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
  await expect(app.box("Grammar")).toBeVisible();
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
  for (const [input, steps] of [
    ["id + id", 10],
    ["id", 5],
  ] as const) {
    await app.open({ grammar: BOTTOM_UP, view: "automaton", input });
    await expect(app.page.getByText(`Step ${steps} of ${steps}`)).toBeVisible();
    await expect(app.sentence()).toContainText("accept");
  }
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

test("where the clipboard is refused a long link is shown, and its file opens again", async ({
  app,
  page,
}) => {
  await page.addInitScript(
    "navigator.clipboard.write = navigator.clipboard.writeText = () => Promise.reject(new Error())",
  );
  const noise = Array.from({ length: 900 }, (_, at) => ((at * 2654435761) % 2 ** 32).toString(36)).join(" ");
  await app.open({
    grammar: `S -> a S | b\n// ${noise}`,
    input: "a b",
    method: "ll1",
    view: "parse",
    step: "3",
  });
  await app.button("Share").click();
  await expect(page.getByText("too long for mail and chat")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Link" })).toBeFocused();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#z=[\w-]{2000,}$/);
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as a file").click()]);
  await app.open({ grammar: "Other -> work" });
  await expect(app.button("1 rule")).toBeVisible();
  await page.locator("header [type=file]").setInputFiles(await download.path());
  await expect(page.getByText("Step 3 of 5")).toBeVisible();
});

test("work that is too long for Firefox's addresses is offered as a file, and outlives a reload", async ({
  app,
  page,
}) => {
  const noise = createHash("shake256", { outputLength: 820_000 }).digest("hex");
  await page.goto("./");
  await app.openFile("long.txt", `Long -> a\n// ${noise}`);
  await expect(app.button("1 rule")).toBeVisible();
  await app.button("Share").click();
  await expect(page.getByRole("alert")).toContainText("too long for a link, so nothing was copied");
  await expect.poll(() => new URL(page.url()).hash).toBe("");
  await page.reload();
  await expect(app.row("Rules", 0)).toContainText("Long → a");
});

test("Back and Forward go by views, and typing adds no entry", async ({ app, page }) => {
  await app.open({ grammar: "S -> a" });
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await app.tab("Sets").click();
  await app.box("Grammar").press("End");
  await page.keyboard.type(" | b c");
  await expect.poll(() => app.linkState().get("grammar")).toBe("S -> a | b c");
  expect(await entries()).toBe(before + 1);
  await page.goBack();
  await expect(app.tab("Overview")).toHaveAttribute("aria-selected", "true");
  await page.goForward();
  await expect(app.row("Sets of each rule", 1)).toContainText("S → b c");
});

test("a damaged, cut or oversized link gets an alert and a working page", async ({ app, page }) => {
  const pack = (text: string) => deflateRawSync(text).toString("base64url");
  await app.open({ z: pack(`grammar=${encodeURIComponent(BOTTOM_UP)}`).slice(0, 20) });
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await expect(app.outcome()).toHaveText("Accepted");
  await app.open({ z: pack(`grammar=${"a".repeat(9 << 20)}`) });
  await expect(page.getByRole("alert")).toContainText("this link is larger than the limit of 8 MB");
  await expect(app.outcome()).toHaveText("Accepted");
  await page.goto("./#grammar=S+-%3E+a+%7");
  await expect(page.getByRole("alert").filter({ hasText: "This link" })).toContainText("cut short");
});

test("every link of an earlier release opens", async ({ app, page }) => {
  for (const { about, link, state, invents, shows } of JSON.parse(
    readFileSync("tests/cases/links.json", "utf8"),
  ).links) {
    await page.goto(`./${link}`);
    await expect(app.box("Grammar").locator(".cm-line"), about).toHaveText(
      (invents ?? state.grammar).split("\n"),
    );
    await expect(page.locator("#app"), about).toContainText(shows);
    expect(page.url(), about).not.toContain("?s=");
  }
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
