// Stepping through parses, their errors and their trees.
import { AMBIGUOUS, BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

const topDown = { grammar: TOP_DOWN, input: "id + id * id", method: "ll1", view: "parse" };

test("top-down, every panel moves with the step", async ({ app, page }) => {
  await app.open({ ...topDown, step: "4" });
  await app.button("Next step").click();
  await expect(app.sentence()).toHaveText("T' is on top and the next token is +, so expand by T' → ε.");
  await expect(app.currentRow("Trace").getByRole("cell")).toHaveText([
    "5",
    "$ E' T'",
    "+ id * id $",
    "T' → ε",
  ]);
  await expect(app.currentRow("Leftmost derivation")).toContainText("id T' E'");
  await expect(page.locator(".in-use")).toHaveText("T' → ε");
  await expect(page.locator(".lookahead")).toHaveText("+");
  await expect(app.nodes()).toHaveCount(6);
  expect(app.linkState().get("step")).toBe("5");
});

test("bottom-up shows the handle and the viable prefix", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: "id * id + id", method: "slr1", view: "parse", step: "7" });
  await expect(app.sentence()).toContainText("reduce by T → T * F and go to state 2");
  await expect(page.locator(".forms dd")).toHaveText(["T * F + id", "T * F", "T * F"]);
  await expect(app.currentRow("Rightmost derivation, in reverse")).toContainText("T * F + id");
  await expect(page.locator(".in-use")).toHaveText("r3");
});

test("keys, the slider and Play move through the steps", async ({ app, page }) => {
  await app.open(topDown);
  const slider = page.getByRole("slider", { name: "Step" });
  await expect(slider).toHaveValue("17");
  for (const [key, value] of [
    ["Home", "1"],
    ["ArrowRight", "2"],
    ["End", "17"],
    ["ArrowLeft", "16"],
  ] as const) {
    await page.keyboard.press(key);
    await expect(slider).toHaveValue(value);
  }
  await slider.fill("15");
  await app.button("Play").click();
  await expect(app.sentence()).toContainText("so accept");
  await expect(app.button("Play")).toBeVisible();
});

test("the tree keeps its places as it grows, and folds, zooms and pans", async ({ app, page }) => {
  await app.open({ ...topDown, step: "2" });
  await expect(app.nodes()).toHaveCount(5);
  const node = app.nodes().nth(1);
  const place = await node.boundingBox();
  await app.button("Last step").click();
  await expect(app.nodes()).toHaveCount(16);
  expect(await node.boundingBox()).toEqual(place);

  await node.click();
  await expect(app.nodes()).toHaveCount(13);
  await page.getByRole("tree").press("ArrowRight");
  await expect(app.nodes()).toHaveCount(16);

  await app.button("Zoom in").click();
  const zoomed = await node.boundingBox();
  expect(zoomed?.width).toBeGreaterThan(place?.width ?? Infinity);
  await page.getByRole("tree").dragTo(page.getByRole("tree"), {
    sourcePosition: { x: 10, y: 10 },
    targetPosition: { x: 60, y: 10 },
  });
  expect((await node.boundingBox())?.x).toBeCloseTo((zoomed?.x ?? 0) + 50, 0);
});

test("an error gives its place, what was found and what was expected", async ({ app, page }) => {
  await app.open(topDown);
  await app.box("Input").fill("id +\n* id");
  await expect(app.outcome()).toHaveText("Rejected");
  await expect(page.locator(".remarks")).toHaveText("Line 2, column 1: found *. Expected one of (, id");
  await expect(page.locator(".input-error")).toHaveText("*");
  await app.box("Input").fill("id ? id");
  await expect(page.locator(".remarks")).toContainText("no terminal matches “?”");
});

test("a loop is explained", async ({ app, page }) => {
  await app.open({ ...topDown, grammar: BOTTOM_UP });
  await expect(app.outcome()).toHaveText("Stopped");
  await expect(page.locator(".remarks")).toContainText("The parser would loop for ever");
});

test("a step that took a conflict's first action is marked", async ({ app }) => {
  await app.open({ grammar: AMBIGUOUS, input: "id + id * id", view: "parse", step: "6" });
  await expect(app.currentRow("Trace").getByRole("img", { name: "Conflict" })).toBeVisible();
  await expect(app.sentence()).toContainText("Conflict: it could also reduce by E → E + E");
});

test("a long parse is read through windows", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: `id${"+id".repeat(3000)}`, view: "parse" });
  await expect(app.currentRow("Trace")).toContainText("accept");
  await expect(app.currentRow("Trace")).toBeInViewport();
  await page.getByRole("slider").fill("7003");
  await expect(app.currentRow("Trace")).toContainText("reduce T → F");
  await expect(page.locator(".tree .current")).toHaveText("T");
  await expect(page.locator(".tree .current")).toBeInViewport();
  expect(await app.nodes().count()).toBeLessThanOrEqual(500);
});

test("an input that is left from another grammar is offered this one's sentences", async ({ app }) => {
  await app.open({ grammar: "S -> ( S ) | num", input: "x + y", view: "parse" });
  await app.items("Sentences").getByRole("button", { name: "( num )", exact: true }).click();
  await expect(app.outcome()).toHaveText("Accepted");
  await app.button("Undo").click();
  await expect(app.box("Input")).toHaveText("x + y");
  await app.box("Input").fill("( num");
  await expect(app.items("Errors")).toContainText("ends too soon");
  await expect(app.items("Sentences")).toHaveCount(0);
});
