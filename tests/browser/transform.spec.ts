// From a left-recursive grammar to a parser: the Transform and Code views.
import { readFileSync } from "node:fs";
import { BOTTOM_UP, expect, test } from "./playground.ts";

const BOOLEANS =
  "bexpr → bexpr or bterm | bterm\nbterm → bterm and bfactor | bfactor\nbfactor → not bfactor | ( bexpr ) | true | false";

test("Make it LL(1), then the table with its synch entries, then recovery", async ({ app, page }) => {
  await app.open({ grammar: BOOLEANS, input: "true or false" });
  await page.getByRole("list", { name: "Verdicts" }).getByRole("button", { name: "Make it LL(1)" }).click();
  const steps = page.getByRole("region", { name: "Steps" }).getByRole("listitem");
  await expect(steps).toHaveCount(2);
  await expect(steps.first().getByRole("insertion")).toHaveText(["bterm bexpr'", "or bterm bexpr'", "ε"]);
  const nodes = (tree) => page.getByRole("tree", { name: tree }).getByRole("treeitem");
  await expect(nodes("Tree before")).toHaveCount(9);
  await expect(nodes("Tree after")).toHaveCount(12);
  await app.expectNoViolations();
  await app.button("Apply").click();
  await expect(app.box("Grammar")).toContainText("bterm'  → and bfactor bterm' | ε");

  await app.tab("Table").click();
  await page.getByRole("checkbox", { name: "Synch entries" }).check();
  // FOLLOW of bexpr, bterm and bfactor has two, three and four members.
  await expect(page.getByRole("gridcell", { name: "synch" })).toHaveCount(9);

  await app.tab("Parse").click();
  await expect(app.select("Recovery")).toHaveValue("panic");
  await app.box("Input").fill("not (true and or false)");
  await expect(app.outcome()).toHaveText(/^Rejected/);
  await expect(app.items("Errors")).toHaveCount(1);
  await app.button("Line 1, column 15").click();
  await expect(page.getByText("Step 13 of 25")).toBeVisible();
  await expect(app.node("bfactor, missing")).toBeVisible();
});

test("what is lost is named first, a conflict that remains is shown, and Undo goes back twice", async ({
  app,
  page,
}) => {
  const grammar = "%left e\nS -> i E t S | i E t S e S | a\nE -> b";
  await app.open({ grammar, view: "transform" });
  await expect(page.getByText("The precedence declarations do not survive.")).toBeVisible();
  await expect(page.locator(".remaining")).toContainText(/1 conflict.*For S' on e.*S' → e S \| ε/);
  await app.button("Apply").click();

  await page.getByRole("radio", { name: "Substitute" }).check();
  await app.select("Replace").selectOption("E");
  await expect(page.getByRole("region", { name: "Result" })).toContainText("S → i b t S S' | a");
  await app.button("Apply").click();
  await expect(app.box("Grammar")).toContainText("i b t S S'");
  await app.button("Undo “Substitute”").click();
  await app.button("Undo “Make it LL(1)”").click();
  await expect.poll(() => app.linkState().get("grammar")).toBe(grammar);
  await app.expectToFitPhone();
});

test("Code gives the reason and the offer to transform, and then a parser to download", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open({ grammar: BOTTOM_UP, view: "code" });
  await expect(page.getByText(/not LL\(1\).*left-recursive/)).toBeVisible();
  await app.button("Transform it").click();
  await app.button("Apply").click();
  await app.button("Get a parser").click();
  await expect(page.getByRole("textbox", { name: "Code" })).toContainText("def parse_E(self):");

  await page.getByRole("radio", { name: "C++" }).check();
  await page.getByRole("checkbox", { name: "Roll tail rules into loops" }).check();
  await expect(page.getByRole("textbox", { name: "Code" })).toContainText('while (next() == "+") {');
  await app.expectNoViolations();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Download").click()]);
  expect(download.suggestedFilename()).toBe("parser.cpp");
  expect(readFileSync(await download.path(), "utf8")).toContain("Node parse_T() {");
  await app.expectToFitPhone();
});
