// What fits the screen is shown whole, and what does not fit shows that there is more.
import type { Locator, Page } from "@playwright/test";
import { BOTTOM_UP, expect, TOP_DOWN, test } from "./playground.ts";

const LAPTOP = { width: 1280, height: 800 };
const PHONE = { width: 360, height: 740 };

const STATEMENTS = `program -> statement_list
statement_list -> statement ; statement_list | ε
statement -> { statement_list } | while expression do statement | call identifier ( expression , expression )
expression -> identifier | integer-literal | ( expression )`;
const PROGRAM = "while identifier do { call identifier ( integer-literal , identifier ) ; } ;";
const MANY = `S -> ${Array.from({ length: 70 }, (_, at) => `word_${at} S`).join(" | ")} | ε`;

const settled = async (page: Page) => {
  await expect(page.locator("#view .card").first()).toBeVisible();
  await expect(page.locator('[aria-busy="true"], .waiting')).toHaveCount(0);
};

/** How many pixels of a box's content are out of sight, across and down. One pixel is the last border. */
const hiddenIn = (box: Locator) =>
  box.evaluate((each) =>
    [each.scrollWidth - each.clientWidth, each.scrollHeight - each.clientHeight].map((hidden) =>
      hidden > 1 ? hidden : 0,
    ),
  );

/** The boxes that scroll, and have no shadow although some of their content is out of sight. */
const unshaded = (page: Page) =>
  page.locator("aside, aside *, #view *").evaluateAll((all) =>
    all
      .filter((each) => {
        const { overflowX, overflowY, boxShadow } = getComputedStyle(each);
        const across = overflowX === "auto" && each.scrollWidth - each.clientWidth > 8;
        const down = overflowY === "auto" && each.scrollHeight - each.clientHeight > 8;
        return (across || down) && !each.matches("textarea") && !boxShadow.includes("inset");
      })
      .map((each) => `${each.tagName} ${each.className}`),
  );

/** The symbols in tables that take more than one line, or stick out of their cells. */
const brokenNames = (page: Page) =>
  page.locator('[role="cell"] .symbol').evaluateAll((all) =>
    all
      // The view may have been drawn again since they were found.
      .filter((each) => each.isConnected)
      .filter((each) => {
        const cell = each.closest('[role="cell"]') as Element;
        const sticksOut = each.getBoundingClientRect().right > cell.getBoundingClientRect().right + 1;
        return each.getClientRects().length > 1 || sticksOut;
      })
      .map((each) => each.textContent),
  );

const SCREENS: Record<string, string>[] = [
  { view: "overview" },
  { view: "sets" },
  { view: "table", method: "lr0" },
  { view: "automaton" },
  { view: "parse", method: "lalr1" },
  { view: "parse", method: "descent" },
  { view: "parse", method: "backtrack" },
  { view: "parse", method: "earley" },
  { view: "transform", transform: "chomsky" },
  { view: "code" },
  { view: "practice", exercise: "table", method: "lalr1" },
];

for (const [name, size] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test(`on a ${name}, no view breaks a name or cuts a box off without a shadow`, async ({ app, page }) => {
    await page.setViewportSize(size);
    for (const screen of SCREENS) {
      await app.open({ grammar: STATEMENTS, input: PROGRAM, step: "14", ...screen });
      await expect(page.locator(`#tab-${screen.view}`)).toHaveAttribute("aria-selected", "true");
      await settled(page);
      const message = JSON.stringify(screen);
      await expect.poll(() => unshaded(page), { message }).toEqual([]);
      await expect.poll(() => brokenNames(page), { message }).toEqual([]);
    }
  });
}

test("the shadows follow the scrolling", async ({ app, page }) => {
  await app.open({ grammar: MANY, view: "table" });
  await expect(app.grid()).toHaveAttribute("data-more", "right bottom");
  await app.grid().press("ControlOrMeta+End");
  await expect(app.grid()).toHaveAttribute("data-more", "top left");
  await app.tab("Overview").click();
  await expect(app.table("Rules")).toHaveAttribute("data-more", "bottom");
  await page.setViewportSize({ width: 1440, height: 3000 });
  await expect(app.table("Rules")).toHaveAttribute("data-more", "");
});

test("a tree that is larger than its frame has shadows too", async ({ app, page }) => {
  await app.open({ grammar: BOTTOM_UP, input: "id + id * id", view: "parse" });
  const drawing = page.getByRole("tree").locator("svg");
  await expect(app.nodes()).toHaveCount(13);
  await expect(drawing).toHaveAttribute("data-more", "");
  for (const key of "++++") await page.getByRole("tree").press(key);
  await expect(drawing).toHaveAttribute("data-more", /top|bottom/);
});

test("on a phone every set is whole, with its name beside it", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open({ grammar: TOP_DOWN, view: "sets" });
  const follow = app.row("Sets of each nonterminal", 4).getByRole("cell").nth(3);
  await expect(follow).toHaveText("{ +, *, ), $ }");
  expect(await follow.evaluate((cell) => getComputedStyle(cell, "::before").content)).toBe('"FOLLOW"');
  for (const table of ["Sets of each nonterminal", "Sets of each rule", "Rounds", "Sets for k tokens"])
    await expect.poll(() => hiddenIn(app.table(table)), { message: table }).toEqual([0, 0]);
  await app.expectNoViolations();
});

test("a textbook's table and rules are whole on a laptop", async ({ app, page }) => {
  await page.setViewportSize(LAPTOP);
  for (const [view, method] of [
    ["table", "slr1"],
    ["table", "lr0"],
    ["parse", "slr1"],
  ] as const) {
    await app.open({ grammar: BOTTOM_UP, input: "id", view, method });
    await expect(app.grid()).toHaveAccessibleName(method === "lr0" ? "LR(0) table" : "SLR(1) table");
    await expect.poll(() => hiddenIn(app.grid())).toEqual([0, 0]);
  }
  await app.open({ grammar: TOP_DOWN, view: "overview" });
  await expect(app.row("Rules", 7)).toBeInViewport({ ratio: 1 });
});

test("the trace has all of a textbook's stack and input", async ({ app }) => {
  await app.open({ grammar: STATEMENTS, input: PROGRAM, view: "parse", step: "1" });
  await expect(app.currentRow("Trace")).toContainText(`${PROGRAM} $`);
  await app.goToStep(13);
  await expect(app.currentRow("Trace")).toContainText(/\$0 while\d+ expression\d+ do\d+ \{\d+ call/);
});

test("the editor wraps a long rule, and still scrolls to the rule in use", async ({ app, page }) => {
  const rules = Array.from({ length: 300 }, (_, at) => `S -> ${"a_long_terminal ".repeat(at % 7)}t${at}`);
  await app.open({ grammar: rules.join("\n"), input: "t210", view: "parse", step: "2" });
  await expect(page.locator(".active-rule").first()).toBeInViewport();
  expect((await hiddenIn(page.locator(".grammar-editor .cm-scroller")))[0]).toBe(0);
  const top = async (part: Locator) => Math.round((await part.boundingBox())?.y ?? Number.NaN);
  const line = page.locator(".cm-line", { hasText: "t210" }).first();
  const number = page.locator(".cm-gutterElement", { hasText: /^211$/ });
  await expect.poll(async () => (await top(line)) - (await top(number))).toBe(0);
});

test("commas and braces are quoted among those of a set", async ({ app }) => {
  await app.open({ grammar: "S -> A | { A } | A , S\nA -> a", notation: "textbook", view: "sets" });
  await expect(app.row("Sets of each nonterminal", 1)).toContainText("{ '}', ',', $ }");
  await expect(app.row("Sets of each rule", 1).getByRole("cell").nth(2)).toHaveText("{ '{' }");
  await expect(app.row("Rounds", 0)).toContainText("⊇ { '{' }");
  await expect(app.row("Sets for k tokens", 0)).toContainText("'{' a");
  await app.tab("Overview").click();
  await expect(app.page.locator(".legend")).toContainText("'{', '}', ',', a");
});

test("on a phone, the links under the editor bring their cards into sight", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open({ grammar: `${BOTTOM_UP}\nLost -> id`, view: "sets" });
  await app.button("1 warning").click();
  await settled(page);
  await expect(app.items("Problems").first()).toBeInViewport({ ratio: 1 });
  await app.button("7 rules").click();
  await expect(app.row("Rules", 6)).toBeInViewport();
});

test("a link far down in one view opens the next at its beginning", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open({ grammar: BOTTOM_UP, input: "id", view: "parse", step: "1" });
  await app.button("Follow in the automaton").click();
  await expect(page.getByRole("region", { name: "State 0" })).toBeAttached();
  await expect(app.tab("Automaton")).toBeInViewport();
});
