// Embeds, in pages of a second origin.
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, test } from "@playwright/test";
import { startHost } from "./host.ts";
import { AMBIGUOUS, Playground } from "./playground.ts";

let host: Awaited<ReturnType<typeof startHost>>;
let faults: string[];

test.beforeEach(async ({ page }) => {
  host = await startHost({ folder: "/none/" });
  faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
});

test.afterEach(() => {
  host.stop();
  expect(faults).toEqual([]);
});

function course(html: string): string {
  host.pages["/course"] = `<!doctype html><body style="max-width: 50rem">${html}`;
  return `${host.origin}/course`;
}

const heightOf = (frame: Locator) => frame.evaluate((element) => element.clientHeight);
const contentHeightOf = (frame: Locator) =>
  frame
    .contentFrame()
    .locator("body")
    .evaluate((body) => Math.ceil(body.getBoundingClientRect().height));
const expectToFit = (frame: Locator) =>
  expect.poll(async () => (await heightOf(frame)) - (await contentHeightOf(frame))).toBe(0);

test("ten elements load as they are scrolled to, and leave focus, scrolling and history alone", async ({
  page,
  baseURL,
}) => {
  const elements = Array.from(
    { length: 10 },
    (_, at) => `<sentential-playground input="a t${at}" method="ll1" view="parse">
      S -> a S
        | t${at}
    </sentential-playground>`,
  );
  await page.goto(course(`<script src="${baseURL}embed.js"></script><input autofocus>${elements.join("")}`));
  const entries = await page.evaluate(() => history.length);
  const frames = page.locator("iframe");
  await expect(frames.first().contentFrame().getByRole("status")).toHaveText("Accepted");
  await expectToFit(frames.first());
  await expect(frames.last()).not.toHaveAttribute("src");
  expect(await page.evaluate(() => scrollY)).toBe(0);

  for (const [at, frame] of (await frames.all()).entries()) {
    await frame.evaluate((element) => element.scrollIntoView());
    await expect(frame.contentFrame().getByRole("status")).toHaveText("Accepted");
    const lines = frame.contentFrame().getByRole("textbox", { name: "Grammar" }).locator(".cm-line");
    expect(await lines.allTextContents()).toEqual(["S -> a S", `  | t${at}`]);
  }
  await expect(page.locator("body > input")).toBeFocused();

  const last = frames.last().contentFrame();
  await last.getByRole("textbox", { name: "Input" }).fill("a");
  await expect(last.getByRole("status")).toContainText("Rejected");
  await expect(frames.nth(8).contentFrame().getByRole("status")).toHaveText("Accepted");
  await last.getByRole("tab", { name: "Sets" }).click();
  await expectToFit(frames.last());
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("an element follows its attributes, and no message but its own frame's", async ({ page, baseURL }) => {
  await page.goto(
    course(`<sentential-playground views="parse, sets" editable="false" theme="dark" input="x"><script type="text/plain">
      <s> ::= "x" | "<b>" <s>
    </script></sentential-playground><script src="${baseURL}embed.js"></script>
    <iframe id="other" src="${baseURL}icon.svg"></iframe>`),
  );
  const entries = await page.evaluate(() => history.length);
  const frame = page.locator("sentential-playground iframe");
  const embed = frame.contentFrame();
  const grammar = embed.getByRole("textbox", { name: "Grammar" });
  await expect(embed.getByRole("tab")).toHaveText(["Sets", "Parse"]);
  await expect(embed.locator("body")).toHaveCSS("background-color", "rgb(20, 23, 31)");
  await grammar.press("x");
  await grammar.press("ControlOrMeta+e");
  await expect(grammar).toHaveText('<s> ::= "x" | "<b>" <s>');

  const set = (name: string, value: string) =>
    page
      .locator("sentential-playground")
      .evaluate((element, [a, b]) => element.setAttribute(a, b), [name, value]);
  await set("view", "parse");
  await set("step", "1");
  await embed.getByRole("button", { name: "Why?" }).click();
  await expect(embed.getByText("The Table view is left out here")).toBeVisible();
  await embed.getByRole("textbox", { name: "Input" }).fill("x x");
  await set("theme", "light");
  await expect(embed.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(embed.getByRole("status")).toContainText("Rejected");
  await expect(embed.getByRole("link", { name: "Open in Sentential" })).toHaveAttribute(
    "href",
    /^index\.html#.*input=x\+x/,
  );
  await embed.getByRole("button", { name: "Reset" }).click();
  await expect(embed.getByRole("status")).toHaveText("Accepted");
  expect(await page.evaluate(() => history.length)).toBe(entries);

  // The other frame is of the site's own origin.
  await expectToFit(frame);
  await page.evaluate(
    "addEventListener('message', ({ data }) => data.height === 99 && (document.title = 'heard'))",
  );
  const other = page.frames().find((each) => each.url().endsWith("icon.svg"));
  await other?.evaluate("parent.postMessage({ type: 'sentential-height', height: 99 }, '*')");
  await expect(page).toHaveTitle("heard");
  expect(await heightOf(frame)).toBeGreaterThan(99);
});

test("no view's height follows that of its frame, which would make the frame grow for ever", async ({
  page,
}) => {
  await page.goto(`embed.html#${new URLSearchParams({ grammar: `${AMBIGUOUS} | ( E )`, input: "id" })}`);
  await expect(page.getByRole("tabpanel")).toBeVisible();
  const heightAt = async (height: number) => {
    await page.setViewportSize({ width: 1200, height });
    return page.getByRole("tabpanel").evaluate((panel) => panel.clientHeight);
  };
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(page.locator('[aria-busy="true"], .waiting')).toHaveCount(0);
    await expect.poll(async () => (await heightAt(2000)) - (await heightAt(400))).toBe(0);
  }
});

test("a tall view is folded until it is used, and a damaged link is blamed", async ({ page, baseURL }) => {
  await page.goto(
    course(`<script src="${baseURL}embed.js"></script>
    <sentential-playground view="sets" method="ll1">${AMBIGUOUS}</sentential-playground>`),
  );
  const frame = page.locator("iframe");
  const embed = frame.contentFrame();
  const showAll = embed.getByRole("button", { name: "Show all" });
  await expect(showAll).toBeVisible();
  await expectToFit(frame);
  expect(await heightOf(frame)).toBeLessThan(700);
  await showAll.click();
  await expect.poll(() => heightOf(frame)).toBeGreaterThan(800);
  await embed.getByRole("tab", { name: "Table" }).click();
  await expect(showAll).toBeVisible();
  await embed.getByRole("gridcell").first().click();
  await embed.getByRole("gridcell", { name: "E + E" }).click();
  await expect(embed.getByText("LL(1) conflict for")).toBeVisible();
  await expect(showAll).toHaveCount(0);

  await page.goto(course(`<iframe src="${baseURL}embed.html#z=AAAA" width="700" height="500"></iframe>`));
  await expect(embed.getByRole("alert")).toContainText("This link is damaged");
  await expect(embed.getByRole("status")).toHaveText("Accepted");
});

test("a page that follows Canvas's message fits a plain iframe", async ({ page, baseURL }) => {
  await page.goto(
    course(`<script>
      addEventListener("message", ({ data, source }) => {
        const frame = document.querySelector("iframe");
        if (data.subject === "lti.frameResize" && source === frame.contentWindow) frame.height = data.height;
      });
    </script><iframe src="${baseURL}embed.html#grammar=S+-%3E+a&exercise=sets" width="700" height="100"></iframe>`),
  );
  const frame = page.locator("iframe");
  await frame.contentFrame().getByRole("button", { name: "Hint" }).click();
  await expect(frame.contentFrame().getByRole("region", { name: "Hint" })).toBeVisible();
  await expectToFit(frame);
});

test("an exercise's iframe has room for a hint, and a lower one scrolls to it without moving its page", async ({
  page,
}) => {
  const app = new Playground(page);
  await page.setViewportSize({ width: 1440, height: 1600 });
  await app.open({ grammar: "S -> A b\nA -> a | ε", exercise: "sets" });
  await app.button("Set as exercise").click();
  await app.method("Embed").check();
  await expect(page.frameLocator("dialog iframe").getByRole("button", { name: "Check" })).toBeVisible();
  await expectToFit(page.locator("dialog iframe"));
  const html = await app.field("HTML to paste").inputValue();
  const embed = page.frameLocator("iframe");

  for (const isLow of [false, true]) {
    await page.goto(
      course(`${isLow ? html.replace(/height="\d+"/, 'height="300"') : html}<p style="height: 200vh">`),
    );
    await embed.getByRole("textbox", { name: "FIRST(S)" }).focus();
    for (const steps of [1, 2, 3]) {
      await page.keyboard.press("F1");
      await expect(embed.getByRole("definition")).toHaveCount(steps);
      await expect(embed.getByRole("region", { name: "Hint" })).toBeInViewport({ ratio: 0.99 });
    }
    expect(await embed.locator("body").evaluate(() => scrollY > 0)).toBe(isLow);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  }
});

test("the dialog gives no HTML for a bad address of the site, and no link for an unreadable exercise", async ({
  page,
}) => {
  const app = new Playground(page);
  await app.open({ grammar: "S -> a b c", exercise: "sets" });
  await app.button("Embed").click();
  const address = app.field("Address of the site");
  await address.fill("example.edu/sentential");
  await expect(address).toHaveAccessibleDescription(/has to begin with https:/);
  await expect(app.field("HTML to paste")).toHaveValue("");
  await expect(app.button("Copy")).toHaveCount(0);
  await address.fill("https://example.edu/sentential/index.html#grammar=A");
  await expect(app.field("HTML to paste")).toHaveValue(
    /"https:\/\/example.edu\/sentential\/embed.html#grammar=S/,
  );
  await page.keyboard.press("Escape");

  await app.box("Grammar").press("End");
  await page.keyboard.insertText("\nT a b");
  await expect(page.getByRole("alert")).toBeVisible();
  for (const button of ["Set as exercise", "Hand in", "Embed"]) {
    await app.button(button).click();
    await expect(page.getByRole("dialog")).toContainText("The grammar cannot be read");
    await expect(app.button("Copy")).toHaveCount(button === "Embed" ? 1 : 0);
    await app.button("Close").click();
  }
});

test("the dialog's HTML works in a page, as an element and as a sandboxed iframe", async ({ page }) => {
  const app = new Playground(page);
  const grammar = '<s> ::= "&amp;" <s>\n\n<s> ::= "</script>"';
  await app.open({ grammar, input: "&amp; </script>", method: "ll1", view: "parse", step: "2" });
  await app.button("Embed").click();
  const preview = page.frameLocator("dialog iframe");
  await expect(preview.getByRole("status")).toHaveText("Accepted");
  await page.getByRole("checkbox", { name: "Code" }).uncheck();
  await expect(preview.getByRole("tab", { name: "Code" })).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).include("dialog").analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0]?.html])).toEqual([]);

  const html = page.getByRole("textbox", { name: "HTML to paste" });
  const iframe = (await html.inputValue()).replace("<iframe", '<iframe sandbox="allow-scripts"');
  await page.getByRole("radio", { name: "Element" }).check();
  const element = await html.inputValue();
  expect(element, "Markdown ends HTML at a blank line").not.toMatch(/\n\s*\n/);
  await page.goto(course(iframe + element));
  for (const at of [0, 1]) {
    const embed = page.frameLocator("iframe").nth(at);
    await expect(embed.getByText("Step 2 of 5")).toBeVisible();
    await expect(embed.getByRole("textbox", { name: "Grammar" }).locator(".cm-line")).toHaveText(
      grammar.split("\n"),
    );
    await expect(embed.getByRole("tab", { name: "Code" })).toHaveCount(0);
  }
});
