// Has the browser keep the site for use offline.

/** Whether the site's files are at hand, so that there is nothing to gain by fetching them in turn. */
export function isKept(): boolean {
  try {
    return import.meta.env.MODE === "single" || Boolean(navigator.serviceWorker?.controller);
  } catch {
    return false; // A sandboxed frame may not ask.
  }
}

/** This fetches every file, so it is for when the page has what it needs. */
export function keepForOffline(): void {
  if (import.meta.env.MODE !== "production" || window !== window.top) return;
  // The page works without it, as over plain HTTP or where storage is blocked.
  navigator.serviceWorker?.register("sw.js").catch(() => {});
}
