// Work that is saved in the browser, and browsers that cannot save it.
import { readFileSync } from "node:fs";
import { expect, Playground, test } from "./playground.ts";

test("work outlives links, examples, a second tab and being typed over", async ({ app, page, context }) => {
  await page.goto("./");
  await app.box("Grammar").fill("First -> a");
  await expect(app.button("1 rule")).toBeVisible();
  await app.box("Grammar").fill("Second -> b | c");
  await expect(app.button("2 rules")).toBeVisible();
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(2);

  const other = new Playground(await context.newPage());
  await other.page.goto("./");
  await expect(other.box("Grammar")).toHaveText("Second -> b | c");
  await other.box("Grammar").press("End");
  await other.page.keyboard.type(" | d");
  await expect(other.button("3 rules")).toBeVisible();
  await other.page.goto("about:blank");

  // More links than are kept.
  for (let link = 0; link < 12; link++) {
    await app.open({ grammar: `Link${link} -> x` });
    await expect(app.box("Grammar")).toHaveText(`Link${link} -> x`);
  }
  await app.button("Examples").click();
  await app.button(/^Balanced brackets/).click();
  await app.button("Recent").click();
  await expect(app.items("Your work").locator("code")).toHaveText([
    "Second -> b | c | d",
    "Second -> b | c",
    "First -> a",
  ]);
  await expect(app.items("Links and examples that you opened")).toHaveCount(10);
  await app.button("Remove Second -> b | c").click();
  await app.expectNoViolations();
  await app.button(/^First -> a/).click();
  await expect(app.box("Grammar")).toHaveText("First -> a");
  await app.button("Recent").click();
  await expect(app.items("Your work").locator("code")).toHaveText(["First -> a", "Second -> b | c | d"]);
});

test("what earlier releases stored opens, and what a later one stored is left alone", async ({
  app,
  page,
}) => {
  const { stored, drafts } = JSON.parse(readFileSync("tests/cases/links.json", "utf8"));
  const [{ key, value, state }] = stored;
  const strange = { "sentential-work new": '{"version":99,"own":true}', "sentential-work bad": "{" };
  await page.goto("icon.svg");
  await page.evaluate((items) => void Object.assign(localStorage, items), { [key]: value, ...strange });
  await page.goto("./");
  await expect(page.getByText("Step 2 of 7")).toBeVisible();
  expect(app.linkState().get("input")).toBe(state.input);

  // The page leaves a draft as it closes. This puts what an earlier release left in its place.
  await page.addInitScript(() => {
    const draft = sessionStorage.getItem("planted");
    if (draft === null) sessionStorage.removeItem("sentential-draft /");
    else sessionStorage.setItem("sentential-draft /", draft);
  });
  const held = (grammar: string) => ({ ...state, grammar });
  for (const [entry, shown] of [
    [held("Bare -> state"), "Bare -> state"],
    [{ version: 1, work: "k3x9", state: held("Without -> time") }, "Without -> time"],
  ]) {
    await page.evaluate((each) => history.replaceState(each, "", "#"), entry);
    await page.reload();
    await expect(app.box("Grammar")).toHaveText(shown);
  }

  for (const draft of drafts) {
    await page.evaluate((text) => sessionStorage.setItem("planted", text), draft);
    await page.reload();
    await expect(app.box("Grammar")).toHaveText(JSON.parse(draft).state.grammar);
  }
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(strange);
  expect(JSON.parse(await page.evaluate((name) => localStorage[name], key)).texts).toBe(
    JSON.parse(value).texts,
  );
});

for (const [trouble, script, says] of [
  [
    "blocked",
    "for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get() { throw new Error() } })",
    "does not let the page save",
  ],
  ["full", "Storage.prototype.setItem = () => { throw new Error() }", "storage is full"],
] as const) {
  test(`where storage is ${trouble} the page works, and says so`, async ({ app, page }) => {
    await page.addInitScript(script);
    await page.goto("./");
    await app.box("Grammar").fill("S -> id + id * id");
    await expect(page.getByText(says)).toBeVisible();
    await expect(app.button("1 rule")).toBeVisible();
    await app.button("Recent").click();
    await expect(page.getByRole("dialog")).toContainText(says);
  });
}
