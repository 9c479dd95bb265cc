// Operator precedence in Table.
import { expect, TOP_DOWN, test } from "./playground.ts";

test("a clash of relations is explained and settled, and then there are functions", async ({ app, page }) => {
  await app.open({ grammar: "E -> E + E | id" });
  await expect(app.items("Reasons").last()).toContainText("Between + and +: shift (⋖) or reduce (⋗).");
  await app.verdict("Precedence").click();
  await expect(app.selectedCell()).toHaveText("Conflict: ⋖ / ⋗");
  await expect(app.items("Chain of reasons").last()).toContainText("+ is in TRAILING(E), so + ⋗ +.");
  await expect(app.items("Cycle")).toHaveCount(2);
  await app.expectNoViolations();

  await app.button("Prefer this").last().click();
  await expect(app.box("Grammar")).toContainText("%left");
  await expect(app.selectedCell()).toHaveText("⋗");
  const functions = app.table("Precedence functions").getByRole("row");
  await expect(functions).toHaveText(["+id$", "f220", "g130"]);

  await app.row("LEADING and TRAILING", 0).getByRole("button", { name: "id" }).first().click();
  await expect(page.locator(".why-card")).toContainText("The first terminal of E → id is id");
});

test("what the method cannot take is said, with a way on", async ({ app, page }) => {
  await app.open({ grammar: "E -> E - E | - E | id", view: "table", method: "precedence" });
  await expect(page.getByText("- is both unary and binary")).toBeVisible();
  await app.paste(TOP_DOWN);
  await expect(page.locator(".operator-note")).toContainText("has two nonterminals side by side: T and E'");
  await app.button("Put it in operator form").click();
  await expect.poll(() => app.linkState().get("transform")).toBe("operator-form");
});
