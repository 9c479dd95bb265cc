// The main path, Share and embeds in WebKit, the engine of Safari and of every browser on an iPhone.

import { expect } from "@playwright/test";
import { readFragment } from "../../web/core/links/link.ts";
import { fieldsOf } from "../../web/core/state.ts";
import { startHost } from "./host.ts";
import { BOTTOM_UP } from "./playground.ts";
import { KEYS, test } from "./webkit.ts";

const GRAMMAR = '.cm-content[aria-label="Grammar"]';
const INPUT = '.cm-content[aria-label="Input"]';
const OUTCOME = '[role="status"]';
const PARSE = new URLSearchParams({ grammar: BOTTOM_UP, input: "id + id", view: "parse" });

test("WebKit reads a grammar, explains its conflict, settles it, parses, reloads and goes back", async ({
  webkit,
  baseURL,
}) => {
  await webkit.goto(`${baseURL}#${new URLSearchParams({ grammar: "E -> id", input: "id + id + id" })}`);
  await webkit.type(GRAMMAR, `${KEYS.end} | E + E `);
  await webkit.click("button", "Show the two trees");
  await webkit.click(".options > :last-child button", "Prefer this");
  await webkit.texts(`${GRAMMAR} .cm-line`).toContain("%left +");
  await webkit.click("#tab-parse");
  await webkit.texts(OUTCOME).toEqual(["Accepted"]);
  await webkit.reload();
  await webkit.texts('[role="treeitem"]').toHaveLength(10);
  await webkit.back();
  await webkit.texts('[role="tab"][aria-selected="true"]').toEqual(["Table"]);
  await webkit.click("header button", "Recent");
  await webkit.texts("dialog").toEqual([expect.stringMatching(/Safari may delete.*%left \+/s)]);
});

test("Share copies a link in WebKit", async ({ webkit, baseURL }) => {
  await webkit.goto(`${baseURL}#${PARSE}`);
  await webkit.texts(OUTCOME).toEqual(["Accepted"]);
  await webkit.click("header button", "Share");
  await webkit.texts(".toast p").toEqual(["Link copied."]);
  await webkit.type(INPUT, `${KEYS.control}av`);
  await webkit.texts(INPUT).toEqual([expect.stringContaining(`${baseURL}#`)]);
  const link = await webkit.evaluate((box: string) => document.querySelector(box)?.textContent, INPUT);
  expect(fieldsOf(await readFragment(new URL(link).hash.slice(1)))).toMatchObject(Object.fromEntries(PARSE));
});

test("embeds work in WebKit: a plain frame, a sandboxed one, and an element that fits its height", async ({
  webkit,
  baseURL,
}) => {
  const frame = (more: string) =>
    `<iframe ${more} src="${baseURL}embed.html#${PARSE}" width="680" height="400"></iframe>`;
  const element = `<script src="${baseURL}embed.js"></script>
    <sentential-playground input="a" view="parse">S -> a</sentential-playground>`;
  const pages = { "/frames": frame("") + frame('sandbox="allow-scripts"'), "/element": element };
  const host = await startHost({ folder: "/none/", pages });
  try {
    await webkit.goto(`${host.origin}/frames`);
    for (const index of [0, 1]) {
      await webkit.enterFrame(index);
      await webkit.texts(OUTCOME).toEqual(["Accepted"]);
      await webkit.type(INPUT, `${KEYS.end} +`);
      await webkit.texts(OUTCOME).toEqual([expect.stringContaining("Rejected")]);
      await webkit.leaveFrame();
    }
    await webkit.goto(`${host.origin}/element`);
    const fitted = () =>
      document.querySelector("sentential-playground")?.shadowRoot?.querySelector("iframe")?.style.height;
    await expect.poll(() => webkit.evaluate(fitted)).toMatch(/^\d{3}px$/);
  } finally {
    host.stop();
  }
});
