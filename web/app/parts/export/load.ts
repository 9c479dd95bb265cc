// The writers are fetched by the first export, so that they are no part of the first download.
export const exporter = () =>
  import("./exporter.ts").catch((cause: unknown) => {
    throw new Error("The exporter could not be loaded. Check the connection, and reload the page.", {
      cause,
    });
  });

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
