// The built site as a static host serves it, gzipped and with validators, and a Chromium to visit it.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";

const SITE = fileURLToPath(new URL("../../../dist/site", import.meta.url));
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** `sent` lists each body: its path, its size, and when it was asked for. */
export async function startSite() {
  const sent = [];
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://site").pathname.replace(/\/$/, "/index.html");
    if (!existsSync(SITE + path)) return response.writeHead(404).end();
    // As GitHub Pages does.
    const headers = { ETag: '"1"', "Cache-Control": "max-age=600" };
    if (request.headers["if-none-match"]) return response.writeHead(304, headers).end();
    const time = Date.now();
    const body = gzipSync(readFileSync(SITE + path));
    sent.push({ path, time, bytes: body.length });
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { ...headers, "Content-Type": type, "Content-Encoding": "gzip" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({
    executablePath: execFileSync("which", [process.env.CHROMIUM ?? "chromium-headless-shell"], {
      encoding: "utf8",
    }).trim(),
    args: ["--disable-background-networking", "--disable-component-update", "--no-proxy-server"],
  });
  async function stop() {
    await browser.close();
    server.close().closeAllConnections();
  }
  return { url: `http://127.0.0.1:${server.address().port}/`, browser, sent, stop };
}

/** A first visit. `script` runs before the page's own. */
export async function openPage({ browser, url }, script, fragment) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  const page = await context.newPage();
  await page.addInitScript(script);
  await page.goto(url + fragment);
  return page;
}
