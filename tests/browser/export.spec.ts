// The Export menus, and printing.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { csvRows, drawnByDot, pdfText, svgTexts } from "../web/export/consumers.ts";
import { startHost } from "./host.ts";
import { AMBIGUOUS, BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

const MANY = `S -> ${Array.from({ length: 260 }, (_, at) => `t${at}`).join(" | ")}`;
const menu = (page, name) => page.getByRole("button", { name: `Export: ${name}`, exact: true });
const item = (page, name) => page.getByRole("menuitem", { name, exact: true });
const fragment = (state) => `#${new URLSearchParams(state)}`;

async function download(page, format) {
  const [file] = await Promise.all([page.waitForEvent("download"), item(page, `Download ${format}`).click()]);
  return { name: file.suggestedFilename(), data: readFileSync(await file.path()) };
}

/** The share of a PNG's pixels that are not white. */
const inkIn = (page, data) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return pixels.filter((pixel) => pixel !== 0xffffffff).length / pixels.length;
  }, data.toString("base64"));

test("the menu works by keyboard, and only its use loads the writers", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const loads = [];
  page.on("request", (request) => request.url().includes("/onDemandParts") && loads.push(request));
  await app.open({ grammar: TOP_DOWN, input: "id", method: "ll1", view: "parse", step: "2" });
  await expect(menu(page, "Trace")).toBeVisible();
  expect(loads).toHaveLength(0);
  await menu(page, "Trace").press("Enter");
  await expect(item(page, "Copy LaTeX")).toBeFocused();
  await app.expectNoViolations();
  for (const key of ["ArrowDown", "ArrowRight", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByText("Copied as Markdown.")).toBeVisible();
  expect(loads).not.toHaveLength(0);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("| 7 | \\$ | \\$ | accept |");
  await page.keyboard.press("Escape");
  await expect(menu(page, "Trace")).toBeFocused();
  await expect(page.getByRole("menu")).toHaveCount(0);
  expect(app.linkState().get("step")).toBe("2");

  await menu(page, "Parse tree").click();
  await item(page, "Copy PNG").click();
  await expect(page.getByText("Copied as PNG.")).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(["image/png"]);
  const tree = await download(page, "SVG");
  expect(svgTexts(tree.data)).toEqual(["E", "T", "F", "id", "T'", "ε", "E'", "ε"]);
  await app.expectToFitPhone();
  await expect.poll(async () => (await page.getByRole("menu").boundingBox()).x).toBeLessThan(20);
  await app.box("Input").click();
  await expect(page.getByRole("menu")).toHaveCount(0);
});

test("a download is whole, and one past a limit is refused by name", async ({ app, page }) => {
  await app.open({ grammar: MANY, view: "table" });
  await menu(page, "LALR(1) table").click();
  const { name, data } = await download(page, "CSV");
  expect([name, data.toString()[0]]).toEqual(["lalr1-table.csv", "\ufeff"]);
  expect(csvRows(data).at(-1)).toEqual(["261", ...Array(260).fill(""), "r260", ""]);
  await app.tab("Automaton").click();
  await menu(page, "Automaton").click();
  await item(page, "Download PNG").click();
  await expect(page.getByRole("alert")).toContainText("the limit is 150 states");
});

test("a conflict's trees can be exported", async ({ app, page }) => {
  await app.open({ grammar: AMBIGUOUS, view: "table" });
  await page
    .locator(".example-tree")
    .first()
    .getByRole("button", { name: /^Export/ })
    .click();
  const { nodes } = drawnByDot((await download(page, "DOT")).data);
  expect(nodes.flat().filter((name) => name === "+")).toHaveLength(2);
});

test("pictures work under a strict policy, and from the one file", async ({ page }) => {
  const policy =
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; font-src 'self'; img-src 'self'; connect-src 'self'";
  const host = await startHost({ headers: { "Content-Security-Policy": policy } });
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  for (const url of [host.url, pathToFileURL("dist/site/sentential.html").href]) {
    await page.goto(url + fragment({ grammar: BOTTOM_UP, view: "automaton" }));
    await menu(page, "Automaton").click();
    const ink = await inkIn(page, (await download(page, "PNG")).data);
    expect(ink).toBeGreaterThan(0.02);
    expect(ink).toBeLessThan(0.5);
  }
  expect(errors).toEqual([]);
  host.stop();
});

test("without popovers, the menu still opens at its button and over the page", async ({ app, page }) => {
  await page.addInitScript("delete HTMLElement.prototype.showPopover");
  await app.open({ grammar: BOTTOM_UP, input: "id", view: "parse" });
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(app.button(/^Export/).nth(1)).toBeVisible();
  for (const button of await app.button(/^Export/).all()) {
    await button.click();
    const popup = page.locator(".export-menu");
    await expect(popup).toBeInViewport({ ratio: 1 });
    for (const each of await popup.getByRole("menuitem").all()) await each.click({ trial: true });
    const [ofMenu, ofButton] = [await popup.boundingBox(), await button.boundingBox()];
    expect(ofMenu.x + ofMenu.width).toBeCloseTo(ofButton.x + ofButton.width, -1);
    await page.keyboard.press("Escape");
  }
});

test("where the clipboard is refused, the text is there to copy by hand", async ({ page }) => {
  const source = `/sentential.html${fragment({ grammar: BOTTOM_UP, view: "sets" })}`;
  const course = `<iframe sandbox="allow-scripts" width="1300" height="800" src="${source}"></iframe>`;
  const host = await startHost({ pages: { "/course": course } });
  await page.goto(`${host.origin}/course`);
  const frame = page.frameLocator("iframe");
  await menu(frame, "Sets of each rule").click();
  await item(frame, "Copy CSV").click();
  await expect(frame.getByRole("textbox", { name: "Exported text" })).toHaveValue(/^No\.,Rule.*6,F → id/s);
  host.stop();
});

test("printing gives whole tables without the page's controls", async ({ app, page }) => {
  await app.open({ grammar: MANY, view: "sets" });
  await expect(menu(page, "Sets of each rule")).toBeVisible();
  const screen = pdfText(await page.pdf());
  expect(screen).toContain("Only the rows that were on screen");
  expect(screen).not.toContain("Examples");

  // The dialog of a headless browser closes at once, and the printout would go with it.
  await page.evaluate(() => Object.assign(window, { print: () => document.body.classList.add("printed") }));
  await page.keyboard.press("ControlOrMeta+p");
  await expect(page.locator("body.printed")).toBeAttached();
  const whole = pdfText(await page.pdf());
  expect(whole).toContain("Sets of each nonterminal");
  expect(whole.match(/S → t\d+/g)).toHaveLength(260);
  expect(whole).not.toContain("Which parsers");
  await expect(page.locator(".printout")).toHaveCount(0);
});

test("the tree after a transformation has the new nonterminals, and is printed too", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    window.print = () => {};
  });
  await app.open({ grammar: BOTTOM_UP, input: "id", view: "transform" });
  await menu(page, "Tree after").click();
  const { data } = await download(page, "LaTeX forest");
  expect(String(data)).toContain("\\textit{T}$'$");
  await page.keyboard.press("Escape");
  await page.keyboard.press("ControlOrMeta+p");
  await expect(page.locator(".printout h2")).toContainText(["Tree before", "Tree after"]);
});

test("a printed trace underlines its handles", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.print = () => {};
  });
  await app.open({ grammar: AMBIGUOUS, input: "id", view: "parse" });
  await menu(page, "Trace").click();
  await item(page, "Print…").click();
  await expect(page.locator(".printout .underlined")).toHaveText("id2");
});
