// Railroad diagrams in Overview: their links, and their files.
import { readFileSync } from "node:fs";
import { expect, test } from "./playground.ts";

const LIST = 'list = "[" [ item { "," item } ] "]" ;\nitem = "<b>" | list ;';
const CHAIN = Array.from({ length: 300 }, (_, at) => `rule${at} -> a rule${(at + 170) % 300} | b | c`).join(
  "\n",
);

test("diagrams are drawn from the EBNF, and their code is fetched only when they are asked for", async ({
  app,
  page,
}) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await app.open({ grammar: LIST });
  await expect(app.row("Rules", 0)).toBeVisible();
  expect(fetched.filter((url) => url.includes("Diagrams"))).toEqual([]);

  await app.method("Diagrams").check();
  const diagrams = page.getByRole("region", { name: "Railroad diagrams" });
  await expect(diagrams.getByRole("heading")).toHaveText(["list", "item"]);
  expect(fetched.filter((url) => url.includes("Diagrams"))).not.toEqual([]);
  await expect(diagrams.getByRole("group").first()).toHaveAccessibleName(
    "[ (optionally (one or more of item, separated by ,)) ]",
  );
  await expect(diagrams.locator("text")).toHaveText(["[", "item", ",", "]", "<b>", "list"]);
  await expect.poll(() => app.linkState().get("diagrams")).toBe("1");
  await app.expectNoViolations();
  await app.expectToFitPhone();
  expect(await (await page.request.get("licences.txt")).text()).toMatch(
    /railroad-diagrams [\d.]+\s+Railroad Diagrams/,
  );
});

test("a box leads to its diagram, however far away, and the diagram leads back", async ({ app, page }) => {
  await app.open({ grammar: CHAIN, diagrams: "1" });
  const heading = (name: string) => page.getByRole("heading", { name, exact: true });
  await page.getByRole("link", { name: "rule170", exact: true }).press("Enter");
  await expect(heading("rule170")).toBeFocused();
  await expect(heading("rule170")).toBeInViewport();
  await expect(heading("rule0")).toHaveCount(0);
  await app.button("rule0").click();
  await expect(heading("rule0")).toBeInViewport();
  await page.getByRole("searchbox", { name: "Find a diagram" }).fill("rule299");
  await expect(heading("rule299")).toBeInViewport();
});

test("one diagram is saved as SVG, and all of them as a page whose links work", async ({ app, page }) => {
  await app.open({ grammar: LIST, diagrams: "1" });
  async function download(button: string) {
    const [file] = await Promise.all([page.waitForEvent("download"), app.button(button).click()]);
    return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
  }
  expect(await download("Download item as SVG")).toEqual({
    name: "item.svg",
    text: expect.stringMatching(/^<svg .*>&lt;b&gt;<\/text>/s),
  });

  const { name, text } = await download("All as HTML");
  expect(name).toBe("diagrams.html");
  await page.route("**/diagrams.html", (route) => route.fulfill({ body: text, contentType: "text/html" }));
  await page.goto("diagrams.html");
  await page.locator("svg a", { hasText: "item" }).click();
  await expect(page.locator(":target h2")).toHaveText("item");
});
