// The page on a real language: PostgreSQL's grammar, from the folder that SENTENTIAL_CORPUS names.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./playground.ts";

const corpus = process.env.SENTENTIAL_CORPUS;

test.skip(!corpus, "Set SENTENTIAL_CORPUS to a folder that holds postgres16.y.");

test("PostgreSQL's grammar is pasted, edited, tabled, parsed and reloaded", async ({ app, page }) => {
  await app.open({ grammar: "" });
  await app.paste(readFileSync(join(corpus ?? "", "postgres16.y"), "utf8"));
  await expect(app.verdict("LALR(1)")).toContainText("settled by precedence");
  await expect(app.verdict("LR(1)")).toContainText("settled by precedence");

  await app.box("Grammar").press("ControlOrMeta+Home");
  await app.box("Grammar").pressSequentially("%token TYPED_HERE\n");
  await expect(app.box("Grammar").locator(".as-terminal").first()).toHaveText("TYPED_HERE");

  await app.tab("Table").click();
  await expect(page.getByText(/6,\d{3} states · no conflicts left/)).toBeVisible();
  await app.grid().press("ControlOrMeta+End");
  await expect(app.selectedCell()).toBeInViewport();

  await app.tab("Parse").click();
  await app.box("Input").fill("SELECT ICONST FROM IDENT");
  await expect(app.outcome()).toHaveText("Accepted");
  await expect(page.getByRole("treeitem", { name: "SelectStmt" })).toBeAttached();

  const written = page.url();
  await app.button("First step").click();
  await expect.poll(() => page.url()).not.toBe(written);
  expect(app.linkState().has("z")).toBe(true);
  await page.reload();
  await expect(app.outcome()).toHaveText("Accepted");

  await app.method("LR(1)").check();
  await expect(page.getByRole("alert")).toContainText("LR states", { timeout: 60_000 });
  await app.button(/^Use IELR\(1\), which/).click();
  await expect(app.outcome()).toHaveText("Accepted");
});
