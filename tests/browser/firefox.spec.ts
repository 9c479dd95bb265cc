// The main path in the system's Firefox. Playwright needs a build of its own, so Puppeteer drives this one.
import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { findBrowser } from "./browsers.ts";

const executablePath = findBrowser("FIREFOX", ["firefox-esr", "firefox"]);
/** It can look up no name, and so calls nobody. */
const extraPrefsFirefox = { "network.dns.disabled": true };

test("Firefox reads a grammar, explains its conflict, settles it, parses and reloads", async ({
  baseURL,
}) => {
  test.skip(!executablePath, "Firefox is not installed.");
  const defaultViewport = { width: 1440, height: 900 };
  const browser = await launch({ browser: "firefox", executablePath, extraPrefsFirefox, defaultViewport });
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  // Puppeteer's locators need eval, which Firefox 140 holds to the page's policy.
  const press = (selector, text) => {
    const found = [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(text));
    if (!found || found.closest('[aria-busy="true"]')) return false;
    found.focus();
    found.click();
    return true;
  };
  const click = (selector, text = "") => expect.poll(() => page.evaluate(press, selector, text)).toBe(true);
  const texts = (selector) =>
    expect.poll(() => page.$$eval(selector, (all) => all.map((each) => each.textContent)));

  await page.goto(
    `${baseURL}#${new URLSearchParams({ grammar: "E -> id", input: "id + id + id", method: "lalr1" })}`,
  );
  await click('.cm-content[aria-label="Grammar"]');
  await page.keyboard.press("End");
  await page.keyboard.type(" | E + E ");
  await click("button", "Show the two trees");
  await click(".options > :last-child button", "Prefer this");
  await texts('[aria-label="Grammar"] .cm-line').toContain("%left +");
  await click("#tab-parse");
  await texts('[role="status"]').toEqual(["Accepted"]);
  await page.reload();
  await texts('[role="treeitem"]').toHaveLength(10);
  expect(errors).toEqual([]);
  await browser.close();
});
