// Drives the system's WebKit by plain WebDriver. Playwright needs a build of its own, and Selenium a later Node.js.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { test as base, expect } from "@playwright/test";
import { findBrowser } from "./browsers.ts";
import { startHost } from "./host.ts";

const DRIVER = findBrowser("WEBKIT_DRIVER", ["WebKitWebDriver"]);
const XVFB = findBrowser("XVFB", ["Xvfb"]);

const START_MS = 20_000;

/** WebDriver's names for keys. Control stays pressed for the rest of the text that it is sent in. */
export const KEYS = { control: "\uE009", end: "\uE010" };

async function send(url: string, body?: object, method = body ? "POST" : "GET", signal?: AbortSignal) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

export class WebKit {
  readonly #session: string;

  constructor(session: string) {
    this.#session = session;
  }

  #command = (path: string, body: object = {}) => send(`${this.#session}/${path}`, body);

  goto = (url: string) => this.#command("url", { url });
  reload = () => this.#command("refresh");
  back = () => this.#command("back");
  leaveFrame = () => this.#command("frame/parent");
  enterFrame = (id: number) => this.#command("frame", { id });

  /** `script` is sent as text, so it can use nothing but its arguments. */
  evaluate = (script: (...args: never[]) => unknown, ...args: unknown[]) =>
    this.#command("execute/sync", { script: `return (${script})(...arguments)`, args });

  /** Polls the texts of the matching elements. While a frame is still loading, the list is empty. */
  texts = (selector: string) =>
    expect.poll(() =>
      this.evaluate(
        (all: string) => [...document.querySelectorAll(all)].map((each) => each.textContent),
        selector,
      ).catch(() => []),
    );

  /** Clicks, as a user would, the first element that has `text` and is not about to be redrawn. */
  async click(selector: string, text = "") {
    const find = (all: string, wanted: string) =>
      [...document.querySelectorAll(all)].find(
        (each) => each.textContent.includes(wanted) && !each.closest('[aria-busy="true"]'),
      );
    await expect(async () => {
      const element = await this.evaluate(find, selector, text);
      expect(element, `${selector} ${text}`).not.toBeNull();
      await this.#command(`element/${Object.values(element)[0]}/click`);
    }).toPass({ timeout: 30_000 });
  }

  /** Clicks an editor and types in it. */
  async type(selector: string, text: string) {
    await this.click(selector);
    const event = (type: string, value: string) => ({ type, value });
    const actions = [...text].flatMap((key) =>
      key === KEYS.control ? event("keyDown", key) : [event("keyDown", key), event("keyUp", key)],
    );
    await this.#command("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    await send(`${this.#session}/actions`, undefined, "DELETE");
  }
}

/** The driver cannot pick a port itself, and a fixed one may be in use. */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function end(child: ChildProcess) {
  if (child.kill()) await once(child, "exit");
}

export const test = base.extend<{ webkit: WebKit }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern to find a fixture's dependencies
  webkit: async ({}, use) => {
    base.skip(!DRIVER || !XVFB, "WebKitWebDriver or Xvfb is not installed.");
    const screen = spawn(XVFB, ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1440x1000x24"]);
    const display = String((await once(screen.stdout, "data"))[0]).trim();
    const env = {
      ...process.env,
      DISPLAY: `:${display}`,
      GDK_BACKEND: "x11",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    };

    // Requests for other hosts go to a proxy on loopback that serves nothing, so none leaves the machine.
    const nowhere = await startHost({ folder: "/none/" });
    const { host } = new URL(nowhere.origin);
    const proxy = { proxyType: "manual", httpProxy: host, sslProxy: host, noProxy: ["127.0.0.1"] };
    let driver: ChildProcess | undefined;
    let session: string | undefined;

    try {
      // Now and then the browser hangs while it starts, before it has seen any page. It is then started anew.
      await expect(async () => {
        if (driver) await end(driver);
        const port = await freePort();
        driver = spawn(DRIVER, [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });
        const root = `http://127.0.0.1:${port}`;
        const signal = AbortSignal.timeout(START_MS);
        await expect(() => send(`${root}/status`, undefined, "GET", signal)).toPass({ timeout: START_MS });
        const capabilities = { alwaysMatch: { proxy } };
        const { sessionId } = await send(`${root}/session`, { capabilities }, "POST", signal);
        session = `${root}/session/${sessionId}`;
        await send(`${session}/window/rect`, { width: 1440, height: 1000 }, "POST", signal);
      }).toPass();
      await use(new WebKit(session));
    } finally {
      if (session) await send(session, undefined, "DELETE").catch(() => undefined);
      if (driver) await end(driver);
      await end(screen);
      nowhere.stop();
    }
  },
});
