// Where the focus goes when a button does, and whose the arrow keys are.
import { BOTTOM_UP, expect, test } from "./playground.ts";

test("the focus stays near a button that has done its work and gone", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, method: "ll1", view: "automaton" });
  await app.button("Show the LALR(1) automaton").press("Enter");
  await expect(page.getByRole("tabpanel")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(app.select("Family")).toBeFocused();

  await app.open({ grammar: "S -> aSb | c", view: "overview" });
  await page.locator(".findings .fix").first().press("Enter");
  await expect(page.locator(".card", { hasText: "Problems" })).toBeFocused();
});

test("a button that was left on purpose does not take the focus back", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, method: "ll1", view: "automaton" });
  await app.button("Show the LALR(1) automaton").focus();
  await app.method("SLR(1)").check();
  await expect(page.getByRole("heading", { name: "12 states" })).toBeVisible();
  await expect(app.method("SLR(1)")).toBeFocused();
});

test("after a click on a tab or a method, the arrows step", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: "id", view: "sets" });
  await app.tab("Parse").click();
  await expect(page.getByText("Step 5 of 5")).toBeVisible();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByText("Step 4 of 5")).toBeVisible();
  await expect(app.tab("Parse")).toHaveAttribute("aria-selected", "true");

  await app.method("SLR(1)").click();
  await expect(page.getByText("Step 5 of 5")).toBeVisible();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByText("Step 4 of 5")).toBeVisible();
  await expect(app.method("SLR(1)")).toBeChecked();
});

test("reached by keyboard, the methods and the tabs keep their arrows", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: "id", view: "sets" });
  await app.tab("Parse").click();
  await expect(page.getByText("Step 5 of 5")).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowLeft");
  await expect(app.method("SLR(1)")).toBeChecked();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowLeft");
  await expect(app.tab("Automaton")).toHaveAttribute("aria-selected", "true");
});
