// A doubtful reading shows over every view and on the verdicts.
import type { Page } from "@playwright/test";
import { VIEW_IDS, VIEWS } from "../../web/core/catalog.ts";
import { BOTTOM_UP, expect, test } from "./playground.ts";

const WITHOUT_ARROW = "S -> A b\nA a | c";

const barOf = (page: Page) => page.getByRole("region", { name: "Doubts about the reading" });

test("the bar stands over every view, and its fix removes it and the marks on the verdicts", async ({
  app,
  page,
}) => {
  await app.open({ grammar: WITHOUT_ARROW, view: "sets" });
  await expect(app.verdict("LL(1)")).toContainText("The reading is in doubt");
  await app.expectNoViolations();
  for (const view of VIEW_IDS.toReversed()) {
    await app.tab(VIEWS[view].label).click();
    await expect(barOf(page)).toContainText("Line 2");
  }
  await barOf(page).getByRole("button", { name: "Rules as read" }).click();
  await expect(app.row("Rules as read", 1)).toContainText("A → a");
  await barOf(page).getByRole("button", { name: "Line 2" }).click();
  await expect(app.box("Grammar")).toBeFocused();
  await barOf(page)
    .getByRole("button", { name: /^Insert/ })
    .click();
  await expect(barOf(page)).toHaveCount(0);
  await expect(app.verdict("LL(1)")).not.toContainText("doubt");
  await expect.poll(() => app.linkState().get("grammar")).toBe("S -> A b\nA -> a | c");
});

test("further doubts are one click away, and on a phone the verdicts lead to the bar", async ({
  app,
  page,
}) => {
  await app.open({ grammar: 'list = item { "," item } other .', view: "table" });
  await app.expectToFitPhone();
  await app.button("If read rightly").click();
  await expect(barOf(page)).toBeInViewport();
  await expect(barOf(page).getByRole("listitem")).toHaveCount(1);
  await app.button("1 more").click();
  await expect(barOf(page).getByRole("listitem")).toHaveCount(2);
  await app.expectToFitPhone();
});

test("the bar waits for a pause in typing, while the verdicts are marked at once", async ({ app, page }) => {
  await page.clock.install();
  await app.open({ grammar: "S -> A b\nA -> a | c", view: "sets" });
  await app.box("Grammar").press("ControlOrMeta+End");
  await expect(app.verdict("LL(1)")).toContainText("yes");
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.type("\nB a | c");
  await expect
    .poll(async () => {
      await page.clock.runFor(20);
      return app.button("If read rightly").count();
    })
    .toBe(1);
  await expect(barOf(page)).toHaveCount(0);
  await page.clock.resume();
  await expect(barOf(page)).toBeVisible();
});

test("an embed shows the bar, with no fix if its grammar is fixed", async ({ page }) => {
  await page.goto(`./embed.html#${new URLSearchParams({ grammar: WITHOUT_ARROW, editable: "false" })}`);
  await expect(barOf(page)).toContainText("Line 2");
  await expect(barOf(page).getByRole("button", { name: /^Insert/ })).toHaveCount(0);
});

test("a doubt about the other grammar of a comparison is shown with its fix", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, other: WITHOUT_ARROW, view: "transform" });
  await expect(page.getByText("The other grammar may be misread")).toBeVisible();
  await expect(barOf(page)).toHaveCount(0);
  await app.button(/^Insert/).click();
  await expect(page.getByText("The other grammar may be misread")).toHaveCount(0);
});
