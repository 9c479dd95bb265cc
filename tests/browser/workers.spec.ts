// Slow work and failing workers never take the page with them.
import type { BrowserContext } from "@playwright/test";
import { expect, test } from "./playground.ts";

/**
 * Makes the real worker run `code` when it is asked for an LR(1) result. No grammar would do in its
 * place: how long one takes depends on the machine.
 */
function onLr1Request(context: BrowserContext, code: string) {
  const hook = `addEventListener("message", (event) => {
    if (JSON.stringify(event.data).includes('"lr1"')) { event.stopImmediatePropagation(); ${code} }
  });`;
  return context.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: hook + (await response.text()) });
  });
}

const lr1 = { grammar: "S -> a", method: "lr1", view: "table" };

test("endless work leaves the editor free, and can be stopped and run again", async ({
  app,
  page,
  context,
}) => {
  await onLr1Request(context, "for (;;);");
  await app.open(lr1);
  await expect(page.getByText("Building the LR(1) table")).toBeVisible();
  await app.box("Grammar").press("End");
  await app.box("Grammar").pressSequentially(" | a");
  await expect(app.verdict("LL(1)")).toContainText("1 conflict");

  await app.button("Stop").click();
  await expect(page.getByRole("alert")).toContainText("stopped");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await context.unrouteAll();
  await app.button("Run again").click();
  await expect(app.grid()).toContainText("r1 / r2");
});

test("a newer question cancels endless work", async ({ app, page, context }) => {
  await onLr1Request(context, "for (;;);");
  await app.open(lr1);
  await expect(page.getByText("Building the LR(1) table")).toBeVisible();
  await app.method("SLR(1)").check();
  await expect(app.grid()).toContainText("acc");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("results that wait for slow work are dimmed", async ({ app, page, context }) => {
  await onLr1Request(context, "for (;;);");
  await app.open({ ...lr1, method: "slr1" });
  const answer = page.locator(".answer").filter({ has: app.grid() });
  await expect(answer).toHaveCSS("opacity", "1");
  await app.method("LR(1)").check();
  await expect(answer).toHaveCSS("opacity", "0.5");
});

test("a worker that dies is replaced", async ({ app, page, context }) => {
  await onLr1Request(context, 'reportError(new Error("Out of memory")); close();');
  await app.open(lr1);
  await expect(page.getByRole("alert")).toContainText(
    "The engine failed: Out of memory. Your work is intact",
  );
  await expect(app.box("Grammar")).toHaveText(lr1.grammar);
  await app.method("SLR(1)").check();
  await expect(app.grid()).toContainText("acc");
});

test("workers that could not load the engine are replaced", async ({ app, page, context }) => {
  await context.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await app.open({ grammar: "S -> a", input: "a", view: "parse" });
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await context.unroute("**/*.wasm");
  await app.button("Run again").click();
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(app.verdict("LL(1)")).toContainText("yes");
});

test("a call that runs out of memory gets a message, and a new worker answers it", async ({
  app,
  page,
  context,
}) => {
  // The failure is thrown within the call, where the engine's own would be.
  await context.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    const hook = `{ const { stringify } = JSON; JSON.stringify = (value, ...more) => {
      if (value.method === "lr1") throw new WebAssembly.RuntimeError("Cannot enlarge memory");
      return stringify(value, ...more);
    } }`;
    await route.fulfill({ response, body: hook + (await response.text()) });
  });
  await app.open(lr1);
  await expect(page.getByRole("alert")).toContainText("Cannot enlarge memory. Your work is intact");
  await context.unrouteAll();
  await app.button("Run again").click();
  await expect(app.grid()).toContainText("acc");
});

for (const [needs, takeAway] of Object.entries({
  "needs WebAssembly.": "delete window.WebAssembly",
  // 253 begins each SIMD instruction, and 25 is catch_all.
  "SIMD instructions": "WebAssembly.validate = (bytes) => !bytes.includes(253)",
  exceptions: "WebAssembly.validate = (bytes) => !bytes.includes(25)",
})) {
  test(`a browser is told what it lacks: ${needs}`, async ({ app, page }) => {
    await page.addInitScript(takeAway);
    await app.open(lr1);
    await expect(page.getByRole("alert")).toContainText(needs);
    expect(app.linkState().get("grammar")).toBe(lr1.grammar);
  });
}
