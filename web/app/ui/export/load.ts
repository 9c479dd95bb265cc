// Fetches the menu and the writers, which are no part of the first download.
export const load = () =>
  import("./onDemandParts.ts").catch((cause: unknown) => {
    throw new Error("Export could not be loaded. Check the connection, and reload the page.", { cause });
  });
