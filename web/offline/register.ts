// Has the browser keep the site for use offline.

/** Whether the service worker has cached the site, so that the order of fetching no longer matters. */
export function isCachedOffline(): boolean {
  try {
    return import.meta.env.MODE === "single" || Boolean(navigator.serviceWorker?.controller);
  } catch {
    return false; // A sandboxed frame may not ask.
  }
}

/** Registers the service worker. It fetches every file, so call this once the page has loaded what it needs. */
export function cacheForOffline(): void {
  if (import.meta.env.MODE !== "production" || window !== window.top) return;
  // The page works without it, as over plain HTTP or where storage is blocked.
  navigator.serviceWorker?.register("sw.js").catch(() => {});
}
