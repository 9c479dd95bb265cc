// `sentential serve`: the built site, on the loopback address only.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { builtSite } from "./site.ts";

const HOST = "127.0.0.1";
const USUAL_PORT = 8370;
export const USUAL_ADDRESS = `http://${HOST}:${USUAL_PORT}/`;

async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), "listening");
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return false;
    throw error;
  }
}

/** Without a port it takes the usual one, or any free one if that is in use. */
export async function serve({ port }: { port?: number }): Promise<void> {
  const server = createServer(sirv(builtSite(), { dev: true, etag: true }));
  if (!(await listen(server, port ?? USUAL_PORT))) {
    if (port !== undefined) throw new Error(`Port ${port} is in use. Choose another with --port.`);
    await listen(server, 0);
  }
  console.log(`Sentential is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}
