// The HTML of the Embed dialog and of the manual, through the programs that make course pages from Markdown.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import { elementSnippet, embedFragment, iframeSnippet } from "../../web/app/dialogs/share/snippets.ts";
import { readFragment } from "../../web/core/links/link.ts";
import type { State } from "../../web/core/state.ts";
import { stateOf } from "../../web/core/state.ts";
import { startHost } from "./host.ts";
import { Playground, TOP_DOWN } from "./playground.ts";

const run = (program: string, args: string[], input?: string) =>
  execFileSync(program, args, { input, encoding: "utf8", stdio: "pipe" });

/** Each turns a page of Markdown into HTML, and may write in `folder`. */
const GENERATORS: Record<string, (markdown: string, folder: string) => string> = {
  MkDocs(markdown, folder) {
    for (const part of ["docs", "theme"]) mkdirSync(join(folder, part), { recursive: true });
    writeFileSync(join(folder, "docs/index.md"), markdown);
    // Its own themes ask other hosts for scripts and fonts.
    writeFileSync(join(folder, "theme/main.html"), "{{ page.content }}");
    const settings = "site_name: Course\nplugins: []\ntheme: {name: null, custom_dir: theme}\n";
    writeFileSync(join(folder, "mkdocs.yml"), settings);
    run("mkdocs", ["build", "--config-file", join(folder, "mkdocs.yml")]);
    return readFileSync(join(folder, "site/index.html"), "utf8");
  },
  Pandoc: (markdown) => run("pandoc", ["--from", "markdown", "--to", "html"], markdown),
  CommonMark: (markdown) => run("cmark-gfm", ["--unsafe"], markdown),
};

/** Each has something that Markdown would take for its own. */
const STATES: State[] = [
  { grammar: TOP_DOWN },
  { grammar: "E -> E*E*E | _a_ | `b` | c -- d ... | [ x ]( y ) | \\ \\* | $ z $ | ^u^ | ~v~ | @w" },
  { grammar: "# A comment\nS -> 'a' \"b\"\n    | c\n- d\n---\n> e\n1. f\n```\n::: g" },
  { grammar: '<s> ::= <table> "&amp;" <p> | <pre> <style> <title> <textarea>' },
  { grammar: '<s> ::= <div> | "</div>"' },
  { grammar: '<s> ::= "</script>" | "<!--"' },
  { grammar: "%token A\n\n%%\n\ns\n\t: A { $$ = $1 * 2 * $1; }\n\t;" },
  { grammar: "S -> {{ a }} | {% b %} | {# c #}" },
  {
    grammar: "S -> a",
    input: '*a* "b" <c>\n\n  d',
    accept: ["*a*", "_b_"],
    prompt: "Is `a` in FIRST(S)?\n\n- Why?",
  },
  { grammar: "S -> a S b | ε", exercise: "write", goal: "language", fixed: true },
].map((state) => stateOf({ input: "", method: "ll1", view: "practice", ...state }));

const OPTIONS = { views: ["practice"], editable: true, theme: "auto" };

/** The states that the page's embeds ask for, in order. */
async function embeddedStates(page: Page) {
  const states = [];
  for (const embed of await page.locator("sentential-playground, body > iframe, p > iframe").all()) {
    const frame = embed.locator("iframe").or(embed.and(page.locator("iframe")));
    await frame.scrollIntoViewIfNeeded();
    await expect(frame).toHaveAttribute("src");
    states.push(await readFragment(new URL(await frame.getAttribute("src")).hash.slice(1)));
  }
  return states;
}

for (const [name, generate] of Object.entries(GENERATORS)) {
  test.describe(name, () => {
    let host: Awaited<ReturnType<typeof startHost>>;
    test.beforeEach(async () => {
      host = await startHost({});
    });
    test.afterEach(() => host.stop());

    /** Opens a page with prose after each snippet, and checks that all of the prose is there. */
    async function publish(page: Page, snippets: string[]) {
      const markdown = snippets.map((html, at) => `${html}\n\nAfter *number ${at}*.\n\n`).join("");
      host.pages["/course"] =
        `<!doctype html>${generate(`# Week 3\n\n${markdown}`, test.info().outputPath())}`;
      await page.goto(`${host.origin}/course`);
      await expect(page.locator("body > p > em")).toHaveText(snippets.map((_, at) => `number ${at}`));
    }

    test("keeps every grammar whole, in both forms and in the manual's examples", async ({ page }) => {
      // What the frames are sent to is the matter here, and twenty engines would be slow.
      host.pages["/embed.html"] = "";
      const snippets = [];
      for (const state of STATES) {
        snippets.push(await elementSnippet(`${host.url}embed.js`, state, OPTIONS));
        snippets.push(iframeSnippet(`${host.url}embed.html#${await embedFragment(state, OPTIONS)}`, 100));
      }
      await publish(page, snippets);
      expect(await embeddedStates(page)).toEqual(STATES.flatMap((state) => [state, state]));

      const manual = readFileSync("docs/teaching.md", "utf8").replaceAll(
        "https://example.edu/sentential/",
        host.url,
      );
      const examples = [...manual.matchAll(/```html\n(.*?)\n```/gs)].map(([, html]) => html);
      host.pages["/plain"] = examples.join("");
      await page.goto(`${host.origin}/plain`);
      const meant = await embeddedStates(page);
      expect(meant.length).toBeGreaterThan(1);
      await publish(page, examples);
      expect(await embeddedStates(page)).toEqual(meant);
    });

    test("gives a page on which the dialog's element parses", async ({ page }) => {
      const app = new Playground(page);
      const state = {
        grammar: "E -> E * E * E | E' | id\nE' -> ( E ) | _x_",
        input: "id * id * ( id )",
        view: "parse",
      };
      await page.goto(`${host.url}#${new URLSearchParams(state)}`);
      await app.button("Embed").click();
      await app.method("Element").check();
      await publish(page, [await app.field("HTML to paste").inputValue()]);
      const embed = page.frameLocator("iframe");
      await expect(embed.getByRole("status")).toHaveText("Accepted");
      await expect(embed.getByLabel("Grammar").locator(".cm-line")).toHaveText(state.grammar.split("\n"));
    });
  });
}
