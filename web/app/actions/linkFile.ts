// A link kept in a text file, for work that is too long to send as a link.

/** How long the browser gets to start a download before the data is released. */
const DOWNLOAD_MS = 60_000;

export function saveLinkFile(link: string): void {
  const href = URL.createObjectURL(new Blob([link, "\n"], { type: "text/plain" }));
  Object.assign(document.createElement("a"), { href, download: "sentential-link.txt" }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** The link's fragment, if the file holds a link and nothing else. */
export function fragmentIn(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes).trim();
  const start = /^[a-z]+:\/\/[^\s#]*#(?=z=|grammar=)/.exec(text)?.[0];
  return start && !/\s/.test(text) ? text.slice(start.length) : undefined;
}
