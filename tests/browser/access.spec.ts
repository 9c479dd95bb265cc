// Every view under axe, in light and dark, and at the width of a phone.
import { AMBIGUOUS, expect, type Playground, test } from "./playground.ts";

/** Opens each view in turn, and runs `check` once it is drawn. */
async function forEachView(app: Playground, check: () => Promise<void>) {
  await app.open({ grammar: `${AMBIGUOUS}\nLost -> ε`, input: "id + id * id +", step: "6" });
  const ready = {
    Overview: app.page.getByRole("list", { name: "Reasons" }),
    Sets: app.row("Suffixes", 0),
    Table: app.page.getByRole("list", { name: "Grounds" }),
    Parse: app.nodes().first(),
  };
  for (const [view, sign] of Object.entries(ready)) {
    await app.tab(view).click();
    await expect(sign).toBeVisible();
    await check();
  }
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in the ${colorScheme} scheme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    // The schemes differ in colour alone.
    const check = () => app.expectNoViolations(colorScheme === "dark" ? "color-contrast" : undefined);
    await forEachView(app, check);
    await app.paste("%%\ns : { open");
    await expect(page.getByRole("alert")).toBeVisible();
    await check();
    for (const dialog of ["Examples", "Help"]) {
      await app.button(dialog).click();
      await check();
      await page.keyboard.press("Escape");
    }
  });
}

test("no view is wider than a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await forEachView(app, async () => {
    for (const part of ["html", "main", "aside"]) {
      expect(await page.locator(part).evaluate((element) => element.scrollWidth)).toBeLessThanOrEqual(360);
    }
  });
});

test("Tab leaves the editor, and the arrow keys change the view", async ({ app, page }) => {
  await app.open({ grammar: AMBIGUOUS });
  await expect(app.button("3 rules")).toBeVisible();
  await app.box("Grammar").press("Tab");
  await expect(app.button("3 rules")).toBeFocused();
  await app.tab("Overview").press("ArrowLeft");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Practice");
  await expect(app.tab("Practice")).toBeFocused();
});
