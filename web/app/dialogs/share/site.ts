// Reads what a teacher types as the address of the site that an embed is to come from.

export interface Site {
  /** Ends in a slash. */
  folder: string;
  /** The name of sentential.html, if the address is that of the playground in one file. */
  file?: string;
  /** Why some readers may see nothing. */
  warning?: string;
}

const EXAMPLE = "https://example.edu/sentential/";
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/** The pages that stand beside embed.html. A page of any other name is the playground in one file. */
const SITE_PAGE = /^((index|embed|lesson)\.html|embed\.js)$/;

function warningOf({ protocol, hostname }: URL): string | undefined {
  if (protocol === "file:" || LOOPBACK.test(hostname)) return "Only this computer can reach this address.";
  return protocol === "http:"
    ? "A course page on HTTPS will not show an embed from an http: address."
    : undefined;
}

function withoutPage(address: string): Site {
  const path = address.replace(/[?#].*/s, "");
  const page = /[^/]*\.(html?|js)$/i.exec(path)?.[0] ?? "";
  const folder = path.slice(0, path.length - page.length).replace(/\/?$/, "/");
  return page === "" || SITE_PAGE.test(page) ? { folder } : { folder, file: page };
}

/** Any link to the site will do, and so will a path on the course page's own host. */
export function readSite(typed: string): Site | { error: string } {
  const address = typed.trim();
  if (address === "")
    return { error: `Type the address at which readers reach the site, such as ${EXAMPLE}` };
  if (/^\.{0,2}\/(?!\/)/.test(address)) {
    return { ...withoutPage(address), warning: "This works only in pages on the same host as the site." };
  }
  if (!/^(https?|file):\/\//i.test(address)) {
    return { error: `The address has to begin with https://, as ${EXAMPLE} does.` };
  }
  try {
    const url = new URL(address);
    // Chromium escapes a space in a host's name, where other browsers refuse it.
    if (url.hostname.includes("%")) throw new TypeError();
    if (url.username || url.password) return { error: "Leave out the name and the password before the @." };
    return { ...withoutPage(url.href), warning: warningOf(url) };
  } catch {
    return { error: "This is not a web address. Look for a slip in the host's name or its port." };
  }
}
