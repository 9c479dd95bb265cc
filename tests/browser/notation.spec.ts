// The notation picker, the BNF of an EBNF grammar, Write as, and tokens.
import { readFileSync } from "node:fs";
import { BOTTOM_UP, expect, test } from "./playground.ts";

const EBNF = 'list = item { "," item } ;\nitem = "x" ;';

test("the chosen notation reaches every view, and stays in the link", async ({ app, page }) => {
  await app.open({ grammar: "S -> a*", input: "a a", view: "parse" });
  const picker = page.getByRole("combobox", { name: "Notation" });
  await expect(picker.locator(":checked")).toHaveText("Auto (Textbook)");
  await expect(app.outcome()).toHaveText("Rejected");
  await picker.selectOption("EBNF");
  await expect(app.outcome()).toHaveText("Accepted");
  expect(app.linkState().get("notation")).toBe("ebnf");
  await page.reload();
  await expect(picker).toHaveValue("ebnf");
  await picker.selectOption("JFLAP");
  await app.button("Detect it instead").click();
  await expect(picker.locator(":checked")).toHaveText("Auto (Textbook)");
  expect(app.linkState().has("notation")).toBe(false);
});

test("the BNF stands under an EBNF source, and pointing links the two", async ({ app, page }) => {
  await app.open({ grammar: EBNF, view: "sets" });
  await expect(app.row("BNF", 1)).toContainText("list_tail → , item list_tail");
  await app.row("BNF", 1).hover();
  await expect(page.locator(".pointed-rule")).toHaveText('"," item');
  await app.box("Grammar").getByText('","').hover();
  await expect(app.row("BNF", 1)).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await expect(app.row("BNF", 3)).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  await app.expectNoViolations();
  await app.paste(BOTTOM_UP);
  await expect(app.table("BNF")).toHaveCount(0);
});

test("Write as previews, copies, downloads and replaces, with Undo", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open({ grammar: "S -> a S | b // mine", notation: "textbook" });
  await app.button("Write as…").click();
  await page.getByRole("radio", { name: "yacc" }).check();
  const preview = page.getByRole("textbox", { name: "Preview" });
  await expect(preview).toHaveValue(/%%/);
  await expect(page.getByRole("dialog")).toContainText("The comments are left out.");
  await app.expectNoViolations();
  const text = await preview.inputValue();

  await app.button("Copy").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Download").click()]);
  expect(download.suggestedFilename()).toBe("grammar.y");
  expect(readFileSync(await download.path(), "utf8")).toBe(text);

  await app.button("Replace my grammar").click();
  await expect(app.select("Notation").locator(":checked")).toHaveText("Auto (yacc)");
  await app.button("Undo").click();
  await expect(app.box("Grammar")).toHaveText("S -> a S | b // mine");
  await expect(app.select("Notation")).toHaveValue("textbook");
});

test("tokens show their terminal and text, and follow the step", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: "total_width*x ?", view: "parse", step: "1" });
  await expect(app.tokens()).toHaveText(["id total_width", "*", "id x", "no match ?", "$"]);
  const current = app.tokens().and(page.locator("[aria-current]"));
  await expect(current).toHaveText("id total_width");
  await app.button("Next step").click();
  await expect(current).toHaveText("*");
  await expect(app.nodes().locator(".aside")).toHaveText("total_width");
  await app.expectNoViolations();
});

test("the tokens of a long input come a window at a time", async ({ app, page }) => {
  const input = Array.from({ length: 130 }, (_, n) => `v${n}`).join("+");
  const windowShown = () => expect(page.getByText("201–259 of 259")).toBeVisible();
  // The web fonts widen the tokens. Here they arrive after the strip has scrolled to the lookahead.
  await page.route("**/*.woff2", (route) => windowShown().then(() => route.continue()));
  await app.open({ grammar: BOTTOM_UP, input, view: "parse" });
  await windowShown();
  await page.waitForFunction(
    () => document.fonts.status === "loaded" && [...document.fonts].some(({ status }) => status === "loaded"),
  );
  await expect(app.tokens().last()).toBeInViewport();
  await app.button("Earlier tokens").click();
  await expect(app.tokens().first()).toHaveText("id v50");
  await expect(app.tokens()).toHaveCount(100);
});
