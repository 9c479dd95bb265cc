// The site where people put it: under a sub-path and a strict policy, offline, and as one file.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { startHost } from "./host.ts";
import { BOTTOM_UP } from "./playground.ts";

const STRICT =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; font-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'";
const FRAGMENT = `#${new URLSearchParams({ grammar: BOTTOM_UP, input: "id + id", view: "parse" })}`;

/** Gathers errors, and requests for anything but what `allowed` matches. */
function faultsOf(page, allowed) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => allowed(request.url()) || faults.push(request.url()));
  return faults;
}

/** Takes the editor, the engine and each part that is loaded on demand through their paces. */
async function useEverything(frame) {
  await expect(frame.getByRole("status")).toHaveText("Accepted");
  await expect(frame.getByRole("textbox", { name: "Grammar" })).toHaveCSS(
    "white-space",
    /^(pre|break-spaces)/,
  );
  await frame.getByRole("textbox", { name: "Input" }).fill("id +");
  await expect(frame.getByRole("status")).toContainText("Rejected");
  await frame.getByRole("tab", { name: "Automaton" }).click();
  await frame.getByRole("radio", { name: "Graph" }).check();
  await expect(frame.locator(".graph svg path").first()).toBeAttached();
}

test("the site works under a sub-path and a strict policy, and asks no other host", async ({ page }) => {
  const host = await startHost({
    folder: "/~teacher/cs%204/",
    headers: { "Content-Security-Policy": STRICT },
  });
  const faults = faultsOf(page, (url) => url.startsWith(host.url));
  await page.goto(host.url + FRAGMENT);
  await useEverything(page);
  expect(faults).toEqual([]);
  host.stop();
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit it works offline, and a new release takes over at once", async ({ page }) => {
    const host = await startHost({ folder: "/site/" });
    const takeOver = () =>
      page.evaluate(
        () =>
          new Promise((done) =>
            navigator.serviceWorker.addEventListener("controllerchange", () => done(true)),
          ),
      );
    await page.goto(host.url);
    await takeOver();

    const read = (file) => readFileSync(`dist/site/${file}`, "utf8");
    const newer = read("index.html").replace("<title>", "<title>Newer ");
    Object.assign(host.pages, { "/site/": newer, "/site/index.html": newer });
    host.pages["/site/sw.js"] = read("sw.js").replace('"name":"', '"name":"newer-');
    await page.reload();
    await expect(page).toHaveTitle(/^Newer/);
    await takeOver();

    host.stop();
    await page.goto("about:blank");
    await page.goto(`${host.url}?from=mail${FRAGMENT}`);
    await expect(page).toHaveTitle(/^Newer/);
    await useEverything(page);
    await page.goto(`${host.url}lesson.html`);
    await expect(page.frameLocator("iframe").first().getByRole("status")).toHaveText("Accepted");
  });
});

test("the library loads in a page without a bundler", async ({ page }) => {
  const host = await startHost({ site: ".", pages: { "/": "" } });
  await page.goto(host.url);
  const first = await page.evaluate(async () => {
    const { loadEngine } = await import("/dist/engine/browser.js");
    return (await loadEngine()).call({ op: "analyze", grammar: "S -> a S | b" }).first;
  });
  expect(first).toEqual({ S: ["a", "b"] });
  host.stop();
});

test("sentential.html works from disk", async ({ page }) => {
  const file = pathToFileURL("dist/site/sentential.html").href;
  const faults = faultsOf(page, (url) => url.startsWith(file) || /^(blob|data):/.test(url));
  await page.goto(file + FRAGMENT);
  await useEverything(page);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByText("It works only on this computer")).toBeVisible();
  await page.getByRole("button", { name: "Embed" }).click();
  await expect(page.frameLocator("dialog iframe").getByRole("tab", { name: "Sets" })).toBeVisible();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Help" }).click();
  await page.getByText("Licences of the software").click();
  await expect(page.getByText("Permission is hereby granted")).toBeVisible();
  expect(faults).toEqual([]);
});

test("sentential.html works in a sandboxed frame", async ({ page }) => {
  const frame = `<iframe sandbox="allow-scripts" width="1300" height="800" src="/sentential.html${FRAGMENT}"></iframe>`;
  const host = await startHost({ pages: { "/course": frame, "/favicon.ico": "" } });
  const faults = faultsOf(page, (url) => /\/(course|sentential\.html|favicon\.ico)$|^(blob|data):/.test(url));
  await page.goto(`${host.origin}/course`);
  await useEverything(page.frameLocator("iframe"));
  expect(faults).toEqual([]);
  host.stop();
});
