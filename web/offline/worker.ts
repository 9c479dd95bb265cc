// The service worker, which keeps the whole site for use offline.
//
// Pages always come from the network if it answers, so a visitor never stays on an old release. The other
// files have a hash in their names, so what is kept of them cannot be stale.
export {};

/** web/build/offline.ts puts this in front. */
declare const RELEASE: { name: string; files: string[] };

/** What is used of the worker's scope, whose full types clash with the page's. */
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
/** Several copies of the site can share an origin, and so its caches. */
const FAMILY = `sentential ${scope} `;
const CACHE = FAMILY + RELEASE.name;
/** How long a network that neither answers nor fails is waited for. */
const EDITOR_DELAY_LIMIT_MS = 4000;

const isHashed = (file: string) => file.startsWith("assets/");

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    RELEASE.files.map(async (file) => {
      const response = await fetch(file, { cache: isHashed(file) ? "default" : "no-cache" });
      if (!response.ok) throw new Error(`${file} could not be kept (HTTP ${response.status}).`);
      // Some hosts redirect from index.html, and a browser opens no page from a redirected response.
      await cache.put(file, new Response(await response.blob(), { headers: response.headers }));
    }),
  );
  await self.skipWaiting();
}

/** The release before this one stays, as a page that is still open starts its workers from there. */
async function activate(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function fromCacheFirst(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

async function fromNetworkFirst(request: Request, file: string): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, EDITOR_DELAY_LIMIT_MS));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  if (response && response.status < 500) return response;
  return (await caches.match(file, { cacheName: CACHE, ignoreVary: true })) ?? fresh;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  if (isHashed(file)) event.respondWith(fromCacheFirst(request));
  else if (RELEASE.files.includes(file)) event.respondWith(fromNetworkFirst(request, file));
});
