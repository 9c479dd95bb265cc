// Opening files, by button and by dropping them.
import type { Locator } from "@playwright/test";
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

async function drag(target: Locator, type: "dragover" | "drop", name: string, content: Buffer) {
  const dataTransfer = await target.page().evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...content] },
  );
  await target.dispatchEvent(type, { dataTransfer });
}

test("the button opens a UTF-16 file with CRLF line ends", async ({ app, page }) => {
  await app.open({ grammar: TOP_DOWN });
  const buffer = Buffer.from(`\ufeff${BOTTOM_UP.replaceAll("\n", "\r\n")}`, "utf16le");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button("Open file").click()]);
  await chooser.setFiles({ name: "g.txt", mimeType: "text/plain", buffer });
  await expect(app.row("Rules", 0)).toContainText("E → E + T");
  await expect(app.box("Grammar").locator(".as-terminal")).toHaveText(["+", "*", "(", ")", "id"]);
});

test("a dropped file replaces the grammar, Windows-1252 is named, and Undo undoes it", async ({
  app,
  page,
}) => {
  await app.open({ grammar: "Mine -> work" });
  const content = Buffer.from("S -> caf\xe9", "latin1");
  await drag(page.getByRole("main"), "dragover", "old.txt", content);
  await expect(page.getByText("open it as the grammar")).toBeVisible();
  await drag(app.box("Grammar"), "drop", "old.txt", content);
  await expect(app.box("Grammar")).toHaveText("S -> café");
  await expect(page.locator(".toast")).toHaveText(/Opened old.txt.*Windows-1252/);
  await app.button("Undo").click();
  await expect(app.box("Grammar")).toHaveText("Mine -> work");
});

test("a file dropped on the Input box becomes the input", async ({ app }) => {
  await app.open({ grammar: BOTTOM_UP, input: "+", view: "parse" });
  await drag(app.box("Input"), "drop", "sum.txt", Buffer.from("\ufeffa + b", "utf16le"));
  await expect(app.outcome()).toHaveText("Accepted");
  expect(app.linkState().get("grammar")).toBe(BOTTOM_UP);
  await app.button("Undo").click();
  await expect(app.box("Input")).toHaveText("+");
});

test("a refused file gets its cause, and changes nothing", async ({ app, page }) => {
  await app.open({ grammar: "Mine -> work" });
  for (const [content, cause] of [
    ["%PDF-1.4", "It is a PDF"],
    ["\n", "It is empty"],
  ] as const) {
    await drag(page.getByRole("main"), "drop", "notes", Buffer.from(content));
    await expect(page.getByRole("alert")).toContainText(`notes was not opened. ${cause}`);
    await expect(app.box("Grammar")).toHaveText("Mine -> work");
  }
});

test("a yacc file opens under LALR(1), and the offer to undo that passes", async ({ app, page }) => {
  await page.clock.install();
  await app.open({ grammar: "S -> a", method: "ll1" });
  const buffer = Buffer.from("%%\ns: 'a';");
  await page
    .locator("header input[type=file]")
    .setInputFiles({ name: "a.y", mimeType: "text/plain", buffer });
  await expect(app.button("Undo")).toBeVisible();
  await app.tab("Table").click();
  await expect(app.method("LALR(1)")).toBeChecked();
  await page.clock.fastForward(16_000);
  await expect(app.button("Undo")).toHaveCount(0, { timeout: 5000 });
});

test("a file's extension settles its notation for the link, and not for the next text", async ({ app }) => {
  await app.open({ grammar: "S -> a" });
  await app.openFile("pair.abnf", 'pair = "a" "b"\n');
  await expect(app.select("Notation")).toHaveValue("abnf");
  await expect.poll(() => app.linkState().get("notation")).toBe("abnf");
  await app.box("Grammar").press("ControlOrMeta+End");
  await app.box("Grammar").pressSequentially("; ab");
  await expect(app.select("Notation")).toHaveValue("abnf");
  await app.paste(BOTTOM_UP);
  await expect(app.select("Notation")).toContainText("Auto (Textbook)");
  await expect.poll(() => app.linkState().has("notation")).toBe(false);
});

test("a notation from the menu stays for a pasted text, and a file that shows its own states none", async ({
  app,
}) => {
  await app.open({ grammar: "S -> a" });
  await app.select("Notation").selectOption("ebnf");
  await app.paste("list -> item {, item}");
  await expect(app.row("Rules", 0)).toContainText("list → item list_tail");
  await app.openFile("digits.abnf", "digits = 1*%x30-39\n");
  await expect(app.select("Notation")).toContainText("Auto (ABNF)");
});

test("a file in GBK is recognised, and one click reads it in another encoding", async ({ app, page }) => {
  await app.open({ grammar: "Mine -> work" });
  await drag(page.getByRole("main"), "drop", "g.txt", Buffer.from("53a1fa61537ca6c5", "hex"));
  await expect(app.box("Grammar")).toHaveText("S→aS|ε");
  await expect(page.locator(".toast")).toContainText("read as GBK");
  await app.expectNoViolations();
  await app.button("Western (Windows-1252)").click();
  await expect(app.box("Grammar")).toHaveText("S¡úaS|¦Å");
  await app.button("Simplified Chinese (GBK)").click();
  await expect(app.box("Grammar")).toHaveText("S→aS|ε");
});
