// A static file server for tests. It has its own loopback port, so its origin differs from the site's.
import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/** Serves the files of `site` under `folder`. `pages` has more files, by their paths, and overrides the site's. */
export async function startHost({ site = "dist/site", folder = "/", headers = {}, pages = {} }) {
  const serveFile = sirv(site, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const page = pages[request.url];
    if (page !== undefined) {
      const type = request.url.endsWith(".js") ? "text/javascript" : "text/html";
      response.writeHead(200, { "Content-Type": `${type}; charset=utf-8` }).end(page);
    } else if (request.url.startsWith(folder)) {
      request.url = request.url.slice(folder.length - 1);
      serveFile(request, response);
    } else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const stop = () => server.close().closeAllConnections();
  return { origin, url: origin + folder, pages, stop };
}
