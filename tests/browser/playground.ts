// What the browser tests share: a few grammars, and the page's parts by their accessible names.
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";

export const TOP_DOWN = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";
export const BOTTOM_UP = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
export const AMBIGUOUS = "E -> E + E | E * E | id";

export class Playground {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  open = (state: Record<string, string>) => this.page.goto(`./#${new URLSearchParams(state)}`);
  linkState = () => new URLSearchParams(new URL(this.page.url()).hash.slice(1));
  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });
  box = (name: "Grammar" | "Input") => this.page.getByRole("textbox", { name, exact: true });
  field = (name: string) => this.page.getByRole("textbox", { name, exact: true });
  tab = (name: string) => this.page.getByRole("tab", { name });
  method = (name: string) => this.page.getByRole("radio", { name, exact: true });
  table = (name: string) => this.page.getByRole("table", { name, exact: true });
  row = (table: string, index: number) => this.table(table).locator(`[aria-rowindex="${index + 2}"]`);
  currentRow = (table: string) => this.table(table).locator("[aria-current]");
  verdict = (name: string) =>
    this.page
      .getByRole("list", { name: "Verdicts" })
      .getByRole("button")
      .filter({ hasText: new RegExp(`^ ?${name.replace(/[()]/g, "\\$&")}`) });
  select = (name: string) => this.page.getByRole("combobox", { name, exact: true });
  items = (list: string) => this.page.getByRole("list", { name: list, exact: true }).getByRole("listitem");
  node = (name: string | RegExp) => this.page.getByRole("treeitem", { name, exact: true });
  goToStep = (step: number) => this.page.getByRole("slider", { name: "Step" }).fill(String(step));
  outcome = () => this.page.getByRole("status");
  sentence = () => this.page.locator(".sentence");
  grid = () => this.page.getByRole("grid");
  selectedCell = () => this.page.getByRole("gridcell", { selected: true });
  nodes = () => this.page.getByRole("treeitem");
  tokens = () => this.page.getByRole("list", { name: "Tokens" }).getByRole("listitem");

  /** Chooses a method of another family than the present one's. */
  async chooseMethod(family: string, name: string) {
    await this.select("Family").selectOption({ label: family });
    await this.method(name).check();
  }

  /** Checks accessibility with all of axe's rules, or only with the rule named `only`. */
  async expectNoViolations(only?: string) {
    const { page } = this;
    await expect(page.locator('[aria-busy="true"], .waiting')).toHaveCount(0);
    // The page has no frames, so axe need not gather its results in a second page, which is slow.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (only ? axe.withRules(only) : axe).analyze();
    expect(
      violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html + node.failureSummary)]),
    ).toEqual([]);
  }

  async expectToFitPhone() {
    await this.page.setViewportSize({ width: 360, height: 740 });
    await expect.poll(() => this.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }

  openFile = (name: string, text: string) =>
    this.page
      .locator("header [type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

  /** Replaces the grammar by a paste, as one does with a long file. */
  async paste(text: string) {
    await this.box("Grammar").press("ControlOrMeta+a");
    await this.box("Grammar").evaluate((editor, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }
}

/** Every test also fails on an uncaught error, and on a request to another host. */
export const test = base.extend<{ app: Playground }>({
  app: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
    page.on("request", (request) => {
      if (!request.url().startsWith(String(baseURL))) faults.push(`Request to ${request.url()}`);
    });
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
