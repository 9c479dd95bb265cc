// Has the browser keep the site for use offline.

/** The rest of the site is fetched only once the first results have had the network to themselves. */
const DELAY_MS = 1500;

export function keepForOffline(): void {
  if (import.meta.env.MODE !== "production" || window !== window.top) return;
  // The page works without it, as over plain HTTP or where storage is blocked.
  setTimeout(() => navigator.serviceWorker?.register("sw.js").catch(() => {}), DELAY_MS);
}
